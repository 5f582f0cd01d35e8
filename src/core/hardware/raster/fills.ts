import { storeRows } from './rows.ts';
import type { Target } from './target.ts';

/** From this size on, a box repays the search for others that it overlaps. */
const LARGE_WIDTH = 64;
const LARGE_HEIGHT = 16;

/** Fills a box, without its right and top edges, with the ink and the fill pattern. */
export function fillBox(target: Target, left: number, bottom: number, right: number, top: number): void {
  const width = (right - left) | 0;
  const height = (top - bottom) | 0;
  const isSmall = width > 0 && height > 0 && (height < LARGE_HEIGHT || width < LARGE_WIDTH);
  if (isSmall && target.isSolid && target.admits(left, bottom, right, top)) {
    target.effort += 8 * height;
    storeRows(target, target.addressOf(left, top - 1), width, height);
  } else fillAnyBox(target, left, bottom, right, top);
}

function fillAnyBox(target: Target, left: number, bottom: number, right: number, top: number): void {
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
    const { largeBoxes } = target;
    const start = target.addressOf(left, top - 1);
    if (largeBoxes.isOpen && width >= LARGE_WIDTH && height >= LARGE_HEIGHT) largeBoxes.add(start, width, height);
    else storeRows(target, start, width, height);
    return;
  }
  target.effort += 4 * width * height;
  const { pixels } = target;
  const { keep, flip } = target.ink;
  for (let y = bottom; y < top; y++) {
    for (let x = left, at = target.addressOf(left, y); x < right; x++, at++) {
      const value = target.fillValue(x, y);
      pixels[at] = (pixels[at] & keep[value]) ^ flip[value];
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
