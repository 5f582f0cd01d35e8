import type { Point } from '../rectangle.ts';
import type { Patch } from './image.ts';
import type { Target } from './target.ts';

/** Draws a patch of a source area whose lower left corner goes to (x, y). */
export function copyPatch(target: Target, patch: Patch, x: number, y: number): void {
  const patchLeft = x + patch.x;
  const patchTop = y + patch.y + patch.height;
  const left = Math.max(target.left, patchLeft);
  const right = Math.min(target.right, patchLeft + patch.width);
  const bottom = Math.max(target.bottom, y + patch.y);
  const top = Math.min(target.top, patchTop);
  if (left >= right || bottom >= top) return;
  target.touch(left, bottom, right, top);
  target.effort += 2 * (right - left) * (top - bottom);
  const { pixels } = target;
  const { keep, flip } = target.ink;
  const source = patch.image.pixels;
  for (let row = bottom; row < top; row++) {
    let from = patch.start + (patchTop - 1 - row) * patch.image.width + left - patchLeft;
    for (let at = target.addressOf(left, row), end = at + right - left; at < end; at++) {
      const value = source[from++];
      pixels[at] = (pixels[at] & keep[value]) ^ flip[value];
    }
  }
}

/** Keeps a pixel that lies exactly on a boundary from falling on either side by rounding. */
const NUDGE = 1e-9;

/**
 * Fills the parallelogram that two sides span from a corner, without its two far edges. `sample` gets a pixel's place
 * along each side, from 0 up to 1, and gives its source value, or -1 to leave it alone. Since every pixel asks for its
 * source, and not the reverse, there are no holes.
 */
export function fillParallelogram(
  target: Target,
  corner: Point,
  first: Point,
  second: Point,
  sample: (alongFirst: number, alongSecond: number) => number,
): void {
  const area = first.x * second.y - first.y * second.x;
  if (area === 0) return;
  const reach = (a: number, b: number, pick: typeof Math.min): number => Math.round(pick(0, a) + pick(0, b));
  const left = Math.max(target.left, corner.x + reach(first.x, second.x, Math.min));
  const right = Math.min(target.right - 1, corner.x + reach(first.x, second.x, Math.max));
  const bottom = Math.max(target.bottom, corner.y + reach(first.y, second.y, Math.min));
  const top = Math.min(target.top - 1, corner.y + reach(first.y, second.y, Math.max));
  for (let y = bottom; y <= top; y++) {
    for (let x = left; x <= right; x++) {
      const alongFirst = ((x - corner.x) * second.y - (y - corner.y) * second.x) / area + NUDGE;
      const alongSecond = ((y - corner.y) * first.x - (x - corner.x) * first.y) / area + NUDGE;
      if (alongFirst < 0 || alongFirst >= 1 || alongSecond < 0 || alongSecond >= 1) continue;
      const value = sample(alongFirst, alongSecond);
      if (value >= 0) target.plot(x, y, value);
    }
    target.effort += 8 * Math.max(0, right - left);
  }
}

/** A patch's value at a pixel of its source area, or -1 outside it. */
export function valueAt(patch: Patch, x: number, y: number): number {
  const column = x - patch.x;
  const row = patch.y + patch.height - 1 - y;
  if (column < 0 || column >= patch.width || row < 0 || row >= patch.height) return -1;
  return patch.image.pixels[patch.start + row * patch.image.width + column];
}
