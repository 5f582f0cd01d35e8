import { SANS_12 } from '../../windows/fonts/sans12.ts';
import type { Painter } from '../../windows/painter.ts';
import { CANVAS_HEIGHT, CANVAS_WIDTH, DRAW_STRING, LEAST_LENGTHS } from './commands.ts';
import { HEADER_SIZE } from './framing.ts';
import type { Message } from './message.ts';

/** How far ink can lie above and below a text's y, and beyond its ends. */
export const TEXT_ABOVE = SANS_12.ascent;
export const TEXT_BELOW = SANS_12.descent;
export const TEXT_OVERHANG = Math.max(
  ...SANS_12.glyphs.flatMap(({ left, width, advance }) => [-left, left + width - advance]),
);

const TEXT_OFFSET = HEADER_SIZE + LEAST_LENGTHS[DRAW_STRING];
const ADVANCES = Uint8Array.from(SANS_12.glyphs, ({ advance }) => advance);

/** The characters that reach the canvas. Each moves the pen at least a pixel, since the others have no ink. */
const visible = new Uint8Array(CANVAS_WIDTH + TEXT_OVERHANG);

/** How far a DRAW_STRING moves the pen. */
export function widthOfText({ bytes, start, size }: Message): number {
  let width = 0;
  for (let at = start + TEXT_OFFSET; at + 1 < start + size; at += 2)
    width += ADVANCES[(bytes[at] << 4) | bytes[at + 1]];
  return width;
}

export function drawText(painter: Painter, { bytes, start, size, x, y }: Message): void {
  let count = 0;
  for (let at = start + TEXT_OFFSET, pen = x; at + 1 < start + size && pen < visible.length; at += 2) {
    const character = (bytes[at] << 4) | bytes[at + 1];
    if (ADVANCES[character] > 0) visible[count++] = character;
    pen += ADVANCES[character];
  }
  // Letters stand on the row above y.
  painter.text(SANS_12, x, CANVAS_HEIGHT - y, visible, count);
}
