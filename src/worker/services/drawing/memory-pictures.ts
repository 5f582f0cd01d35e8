import type { Machine } from '../../../core/driver/machine.ts';
import { STANDARD_COLORS, toRgba } from '../../../core/hardware/color-map.ts';
import type { Rectangle } from '../../../core/hardware/rectangle.ts';
import { LINE_COUNT, LINE_LENGTH, LINE_STRIDE, pixelAddress, SCREEN } from '../../../core/hardware/video-memory.ts';
import type { Picture } from '../../../core/windows/window.ts';

/** Video memory laid out as `pixelAddress` has it, with the color of each value. */
export interface Pixels {
  readonly values: Uint8Array;
  readonly colors: ArrayLike<number>;
}

const SHADES = [STANDARD_COLORS.black, STANDARD_COLORS.white];

/** A QVSS's bits have to be unpacked, which is done only for the area that is wanted. */
export function pixelsOf({ drawing, qvss, system }: Machine, area: Rectangle): Pixels {
  if (drawing) return { values: drawing.video.pixels, colors: drawing.colorMap.entries };
  const bits = system.memory.data.subarray(qvss?.videoAddress);
  const values = new Uint8Array(LINE_STRIDE * LINE_COUNT);
  for (let y = area.y; y < area.y + area.height; y++) {
    const [start, firstBit] = [pixelAddress(0, y), (SCREEN.height - 1 - y) * LINE_LENGTH];
    for (let x = area.x; x < area.x + area.width; x++) values[start + x] = (bits[(firstBit + x) >> 3] >> (x & 7)) & 1;
  }
  return { values, colors: SHADES };
}

/** One plane alone is white where its bit is set. */
function paletteOf({ colors }: Pixels, plane: number | undefined): Uint32Array {
  return Uint32Array.from(colors, (rgb, value) => toRgba(plane === undefined ? rgb : SHADES[(value >> plane) & 1]));
}

/** The area must lie in video memory. */
export function pictureOf(pixels: Pixels, area: Rectangle, plane: number | undefined): Picture {
  const { width, height } = area;
  const palette = paletteOf(pixels, plane);
  const out = new Uint32Array(width * height);
  for (let row = 0, to = 0; row < height; row++) {
    const start = pixelAddress(area.x, area.y + height - 1 - row);
    for (let from = start; from < start + width; from++) out[to++] = palette[pixels.values[from]];
  }
  return { width, height, rgba: new Uint8Array(out.buffer) };
}

/** Each byte's mean, for all four bytes at once. */
function mean(a: number, b: number): number {
  return (a & b) + (((a ^ b) & 0xfefefefe) >>> 1);
}

/** All of video memory at half size. Averaging keeps the thin lines that skipping would lose. */
export function overviewOf(pixels: Pixels, plane: number | undefined): Picture {
  const [width, height] = [LINE_LENGTH / 2, LINE_COUNT / 2];
  const palette = new Int32Array(paletteOf(pixels, plane).buffer);
  const { values } = pixels;
  const out = new Int32Array(width * height);
  for (let row = 0, to = 0; row < height; row++) {
    for (let at = 2 * row * LINE_STRIDE, end = at + LINE_LENGTH; at < end; at += 2) {
      const upper = mean(palette[values[at]], palette[values[at + 1]]);
      out[to++] = mean(upper, mean(palette[values[at + LINE_STRIDE]], palette[values[at + LINE_STRIDE + 1]]));
    }
  }
  return { width, height, rgba: new Uint8Array(out.buffer) };
}
