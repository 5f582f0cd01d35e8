import { LINE_STRIDE } from '../video-memory.ts';
import { copyPatch } from './copies.ts';
import { patchOf, type Image } from './image.ts';
import type { Target } from './target.ts';

/** The inked pixels of one cell of a font, as distances in video memory from the cell's upper left corner. */
interface Cell {
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly inked: Int32Array;
}

/** A font is cut in a few hundred ways; more than this at one column is not text, and is not worth keeping. */
const CELLS_A_COLUMN = 16;

/** A bitmap used as a font. Most of a cell is blank, so overlaid text visits only the inked pixels. */
export class Glyphs {
  private readonly cells: (Cell[] | undefined)[];

  constructor(
    readonly image: Image,
    readonly depth: 1 | 8,
  ) {
    this.cells = new Array<Cell[] | undefined>(image.width).fill(undefined);
  }

  /** Draws the cell at (cellX, cellY) of the bitmap with its upper left pixel at (x, y). */
  draw(target: Target, cellX: number, cellY: number, width: number, height: number, x: number, y: number): void {
    const bottom = y - height + 1;
    if (x >= target.right || x + width <= target.left || bottom >= target.top || y < target.bottom) return;
    const { keep, flip } = target.ink;
    const isOverlaid = this.depth === 1 && keep[0] === 0xff && flip[0] === 0 && keep[1] === 0;
    const isWhole = x >= target.left && x + width <= target.right && bottom >= target.bottom && y < target.top;
    const cell = isOverlaid && isWhole ? this.cellAt(cellX, cellY, width, height) : undefined;
    if (cell === undefined) {
      const patch = patchOf(this.image, { x: cellX, y: cellY, width, height });
      if (patch) copyPatch(target, patch, x, bottom);
      return;
    }
    const { pixels } = target;
    const { inked } = cell;
    const color = flip[1];
    const corner = target.origin - y * LINE_STRIDE + x;
    for (let index = 0; index < inked.length; index += 4) {
      pixels[corner + inked[index]] = color;
      pixels[corner + inked[index + 1]] = color;
      pixels[corner + inked[index + 2]] = color;
      pixels[corner + inked[index + 3]] = color;
    }
    target.touch(x, bottom, x + width, y + 1);
    target.effort += 16 + inked.length;
  }

  private cellAt(x: number, y: number, width: number, height: number): Cell | undefined {
    if (x < 0 || x >= this.cells.length) return undefined;
    const column = (this.cells[x] ??= []);
    for (let index = 0; index < column.length; index++) {
      const cell = column[index];
      if (cell.y === y && cell.width === width && cell.height === height) return cell;
    }
    const { image } = this;
    if (column.length === CELLS_A_COLUMN || y < 0 || x + width > image.width || y + height > image.height)
      return undefined;
    const inked: number[] = [];
    for (let row = 0; row < height; row++) {
      for (let across = 0; across < width; across++) {
        if (image.pixels[(y + row) * image.width + x + across]) inked.push(row * LINE_STRIDE + across);
      }
    }
    // Drawing takes four at a time, and a pixel drawn twice does no harm.
    while (inked.length % 4 !== 0) inked.push(inked[0]);
    const cell = { y, width, height, inked: Int32Array.from(inked) };
    column.push(cell);
    return cell;
  }
}
