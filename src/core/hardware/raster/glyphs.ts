import { LINE_STRIDE } from '../video-memory.ts';
import { copyPatch } from './copies.ts';
import { patchOf, type Image } from './image.ts';
import type { Target } from './target.ts';

/** A cell's record: its width, its height, how many pixels are inked, and then those. */
const RECORD_HEADER = 3;
/** Records are for characters. Larger cells, and more than any font has, are drawn the slow way. */
const LARGEST_CELL = 4096;
const MOST_RECORDED = 1 << 18;

/** A bitmap used as a font. Most of a cell is blank, so overlaid text visits only the inked pixels. */
export class Glyphs {
  /** For each pixel of the bitmap, where the record is of the cell whose upper left corner it is; or 0. */
  private recordAt = new Int32Array(0);
  /** An inked pixel is given as its distance in video memory from its cell's corner. */
  private records = new Int32Array(0);
  private recorded = 1;

  constructor(
    readonly image: Image,
    readonly depth: 1 | 8,
  ) {}

  /** Whether the ink stores one color at a set bit and leaves the rest alone. */
  overlays({ ink: { keep, flip } }: Target): boolean {
    return this.depth === 1 && keep[0] === 0xff && flip[0] === 0 && keep[1] === 0;
  }

  /** Draws the cell at (cellX, cellY) of the bitmap with its upper left pixel at (x, y), in any ink and clipped. */
  draw(target: Target, cellX: number, cellY: number, width: number, height: number, x: number, y: number): void {
    const patch = patchOf(this.image, { x: cellX, y: cellY, width, height });
    if (patch) copyPatch(target, patch, x, y - height + 1);
  }

  /** The common case: overlays an unclipped cell, with its corner at an address. False if it must be drawn instead. */
  stamp(
    pixels: Uint8Array,
    corner: number,
    color: number,
    cellX: number,
    cellY: number,
    width: number,
    height: number,
  ): boolean {
    const { image } = this;
    if ((cellX | cellY | width) < 0 || cellX + width > image.width || cellY + height > image.height) return false;
    const key = cellY * image.width + cellX;
    const record = (key < this.recordAt.length && this.recordAt[key]) || this.record(key, width, height);
    const { records } = this;
    if (record === 0 || records[record] !== width || records[record + 1] !== height) return false;
    for (let at = record + RECORD_HEADER, end = at + records[record + 2]; at < end; at = (at + 4) | 0) {
      pixels[(corner + records[at]) | 0] = color;
      pixels[(corner + records[(at + 1) | 0]) | 0] = color;
      pixels[(corner + records[(at + 2) | 0]) | 0] = color;
      pixels[(corner + records[(at + 3) | 0]) | 0] = color;
    }
    return true;
  }

  private record(key: number, width: number, height: number): number {
    const { image } = this;
    if (width * height === 0 || width * height > LARGEST_CELL || this.recorded > MOST_RECORDED) return 0;
    const inked: number[] = [];
    for (let row = 0; row < height; row++) {
      for (let across = 0; across < width; across++) {
        if (image.pixels[key + row * image.width + across]) inked.push(row * LINE_STRIDE + across);
      }
    }
    // Stamping takes four at a time, and a pixel drawn twice does no harm.
    while (inked.length % 4 !== 0) inked.push(inked[0]);
    const record = this.recorded;
    this.recorded += RECORD_HEADER + inked.length;
    if (this.recorded > this.records.length) {
      const larger = new Int32Array(2 * this.recorded);
      larger.set(this.records);
      this.records = larger;
    }
    if (this.recordAt.length === 0) this.recordAt = new Int32Array(image.pixels.length);
    this.records.set([width, height, inked.length, ...inked], record);
    return (this.recordAt[key] = record);
  }
}
