import face from './rfc493-clock.txt?raw';
import { fromListing } from './rfc493-listing.ts';

const SECONDS = 37;

function tick(second: number): string {
  return `DELAY\nSUBHED SECONDS\n  INSTF NEEDLE ROTATE ${-6 * second}deg\nSUBEND\nNODELAY\n`;
}

export const example = fromListing({
  title: 'A clock',
  summary: 'Each tick only redefines a hand; step through it by frame',
  order: 3,
  listing: () => [face, ...Array.from({ length: SECONDS }, (_, index) => tick(index + 1))].join('\n'),
});
