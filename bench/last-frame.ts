import { PROTOCOLS } from '../src/core/protocols/index.ts';

/** A frame in a color that nothing else has, to tell when a stream has reached the screen. */
export const LAST_FRAME = PROTOCOLS.nibble.encode([
  { command: 'SET_BACKGROUND_COLOR', args: { red: 254, green: 1, blue: 2 } },
  { command: 'CLEAR', args: {} },
  { command: 'REPAINT', args: {} },
]);

const MIDDLE_PIXEL = `document.querySelector('canvas[aria-label="Screen"]')?.getContext('2d').getImageData(500, 400, 1, 1).data`;

// Expressions for the page to evaluate.
export const SHOWS_A_PICTURE = `${MIDDLE_PIXEL}.subarray(0, 3).some(Boolean)`;
export const SHOWS_LAST_FRAME = `${MIDDLE_PIXEL}.join() === '254,1,2,255'`;
