import { fromListing } from './rfc493-listing.ts';
import text from './rfc493-viewports.txt?raw';

export const example = fromListing({
  title: 'One ship, five viewports',
  summary: 'Level 4: one subpicture shown in areas of every shape',
  order: 5,
  listing: () => text,
});
