import { fromListing } from './rfc493-listing.ts';
import text from './rfc493-rose.txt?raw';

export const example = fromListing({
  title: 'A rose from one square',
  summary: 'Level 3: one part under nested rotations and portions',
  order: 4,
  listing: () => text,
});
