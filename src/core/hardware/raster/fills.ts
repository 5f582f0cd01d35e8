import { LINE_STRIDE } from '../video-memory.ts';
import type { Target } from './target.ts';

/** From this width on, the built-in fill repays the cost of calling it. */
const WIDE_ROW = 160;

/** Fills a box, without its right and top edges, with the ink and the fill pattern. */
export function fillBox(target: Target, left: number, bottom: number, right: number, top: number): void {
  if (left < target.left) left = target.left;
  if (bottom < target.bottom) bottom = target.bottom;
  if (right > target.right) right = target.right;
  if (top > target.top) top = target.top;
  const width = right - left;
  const height = top - bottom;
  if (width <= 0 || height <= 0) return;
  target.touch(left, bottom, right, top);
  if (target.isSolid) {
    target.effort += height * (8 + (width >> 4));
    storeRows(target, target.origin - (top - 1) * LINE_STRIDE + left, width, height);
    return;
  }
  target.effort += 4 * width * height;
  const { pixels } = target;
  const { keep, flip } = target.ink;
  for (let y = bottom; y < top; y++) {
    for (let x = left, at = target.origin - y * LINE_STRIDE + left; x < right; x++, at++) {
      const value = target.fillValue(x, y);
      pixels[at] = (pixels[at] & keep[value]) ^ flip[value];
    }
  }
}

/** The common case: one color, whatever was there. */
function storeRows(target: Target, start: number, width: number, height: number): void {
  const { pixels, view } = target;
  const color = target.ink.flip[1];
  const end = start + height * LINE_STRIDE;
  if (width >= WIDE_ROW) {
    for (let row = start; row < end; row += LINE_STRIDE) pixels.fill(color, row, row + width);
  } else if (width >= 4) {
    const four = Math.imul(color, 0x01010101);
    for (let row = start; row < end; row += LINE_STRIDE) {
      // The last store may overlap the one before, which saves a loop over the odd pixels.
      const last = row + width - 4;
      for (let at = row; at < last; at += 4) view.setInt32(at, four, true);
      view.setInt32(last, four, true);
    }
  } else {
    for (let row = start; row < end; row += LINE_STRIDE) {
      pixels[row] = pixels[row + (width >> 1)] = pixels[row + width - 1] = color;
    }
  }
}

/** A side of a trapezoid, by its two ends. */
export interface Edge {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** Fills the pixels from the left edge up to the right one, and from the bottom line up to the top one. */
export function fillTrapezoid(target: Target, left: Edge, right: Edge): void {
  const bottom = Math.max(target.bottom, Math.min(left.y1, left.y2), Math.min(right.y1, right.y2));
  const top = Math.min(target.top, Math.max(left.y1, left.y2), Math.max(right.y1, right.y2));
  for (let y = bottom; y < top; y++) {
    const from = crossing(left, y);
    const to = crossing(right, y);
    fillBox(target, Math.min(from, to), y, Math.max(from, to), y + 1);
  }
}

/** The first pixel on or to the right of the edge. */
function crossing({ x1, y1, x2, y2 }: Edge, y: number): number {
  return (x1 + Math.ceil(((x2 - x1) * (y - y1)) / (y2 - y1))) | 0;
}
