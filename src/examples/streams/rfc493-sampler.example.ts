import { fromListing } from './rfc493-listing.ts';
import text from './rfc493-sampler.txt?raw';

export const example = fromListing({
  title: 'Text and line modes',
  summary: 'Every character, size, line mode and intensity',
  order: 2,
  listing: () => text,
});
