import { intersection, type Rectangle } from '../rectangle.ts';

/** Pixels to draw from: a byte each, top row first. Those of a one-bit bitmap are 0 and 1. */
export interface Image {
  readonly pixels: Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** A piece of the area that an operation copies. Its position counts from that area's lower left corner, y up. */
export interface Patch extends Rectangle {
  readonly image: Image;
  /** The index in the image of the piece's upper left pixel. */
  readonly start: number;
}

/** The part of `area` (x right and y down, as in all bitmaps) that the image really has. */
export function patchOf(image: Image, area: Rectangle): Patch | undefined {
  const part = intersection(area, { x: 0, y: 0, width: image.width, height: image.height });
  if (!part) return undefined;
  const y = area.y + area.height - (part.y + part.height);
  return { image, start: part.y * image.width + part.x, x: part.x - area.x, y, width: part.width, height: part.height };
}

/** A part of a bitmap that repeats in both directions: a line style or a fill pattern. */
export class Pattern {
  private readonly width: number;
  private readonly height: number;

  /** A size of zero reaches to the bitmap's edge. */
  constructor(
    private readonly image: Image,
    private readonly area: Rectangle,
  ) {
    this.width = area.width > 0 ? area.width : Math.max(1, image.width - area.x);
    this.height = area.height > 0 ? area.height : Math.max(1, image.height - area.y);
  }

  /** Rows count down from the top; -1 is the bottom row. Beyond the bitmap there are zeros. */
  at(column: number, row: number): number {
    const x = this.area.x + modulo(column, this.width);
    const y = this.area.y + modulo(row, this.height);
    const { pixels, width, height } = this.image;
    return x >= 0 && x < width && y >= 0 && y < height ? pixels[y * width + x] : 0;
  }
}

function modulo(value: number, period: number): number {
  const rest = value % period;
  return rest < 0 ? rest + period : rest;
}
