import {
  COMMON_BLOCK,
  DOP_KINDS,
  DOP_LENGTH,
  ITEM_TYPES,
  LARGE_DOP_SIZE,
  PLOT_ARGS,
  TEXT_ARGS,
} from '../driver/dops/layout.ts';
import { packBits, type Font, type PackedBitmap } from './font.ts';

/** Pixels drawn, then pixels skipped. It starts afresh with each line. */
export interface LineStyle {
  readonly on: number;
  readonly off: number;
}

/** What a painter needs of its viewport. */
export interface DopSupply {
  readonly view: DataView;
  /** A large DOP, set for solid overlay. */
  takeDop(): number;
  queueDop(dop: number): void;
  /** The bitmap's ID; it is loaded the first time. */
  bitmapId(bitmap: PackedBitmap): number;
}

const { DOP$C_DRAW_LINES, DOP$C_DRAW_POINTS, DOP$C_FILL_POLYGON, DOP$C_FILL_LINES, DOP$C_DRAW_VAR_TEXT } = ITEM_TYPES;
const NO_DOP = -1;
const MOST_COORDINATE = 0x7fff;
const NOWHERE = 1 << 29;

/** Packs drawing into DOPs, as many operations to each as share a kind and a color. Coordinates are signed words, y up. */
export class Painter {
  /** An index into the color map. */
  color = 1;
  lineStyle: LineStyle | undefined;
  private readonly view: DataView;
  private readonly styleBitmaps = new Map<string, PackedBitmap>();
  private dop = 0;
  private type = NO_DOP;
  private dopColor = 0;
  private dopStyle: LineStyle | undefined;
  private next = 0;

  constructor(private readonly supply: DopSupply) {
    this.view = supply.view;
  }

  fillRectangle(x: number, y: number, width: number, height: number): void {
    if (width <= 0 || height <= 0) return;
    const at = this.reserve(DOP$C_FILL_POLYGON, 16, undefined);
    const right = Math.min(x + width, MOST_COORDINATE);
    const top = Math.min(y + height, MOST_COORDINATE);
    this.storePair(at, x, y);
    this.storePair(at + 4, x, top);
    this.storePair(at + 8, right, y);
    this.storePair(at + 12, right, top);
  }

  /** The last pixel is left out, and a line of no length is one pixel. */
  line(x1: number, y1: number, x2: number, y2: number): void {
    const at = this.reserve(DOP$C_DRAW_LINES, 8, this.lineStyle);
    this.storePair(at, x1, y1);
    this.storePair(at + 4, x2, y2);
  }

  /** The pixels of a row from x1 up to x2. */
  span(x1: number, x2: number, y: number): void {
    if (x1 >= x2) return;
    const at = this.reserve(DOP$C_FILL_LINES, 8, undefined);
    this.storePair(at, x1, y);
    this.storePair(at + 4, x2, y);
  }

  point(x: number, y: number): void {
    // Among lines, a point goes as a line of no length and spares a DOP.
    if (this.type === DOP$C_DRAW_LINES && this.color === this.dopColor) this.line(x, y, x, y);
    else this.storePair(this.reserve(DOP$C_DRAW_POINTS, 4, undefined), x, y);
  }

  /** `baseline` is the row on which the letters stand. */
  text(font: Font, x: number, baseline: number, codes: ArrayLike<number>, count = codes.length): void {
    const top = baseline + font.ascent - 1;
    // The driver puts each cell where the one before ended, so a glyph that overhangs needs a DOP of its own.
    let cellsEnd = NOWHERE;
    const { view } = this;
    const { glyphs } = font;
    let { next } = this;
    let last = 0;
    for (let index = 0; index < count && x < MOST_COORDINATE; index++) {
      const glyph = glyphs[codes[index]];
      if (glyph.width === 0) continue;
      if (x + glyph.left !== cellsEnd || next > last) {
        this.next = next;
        this.openText(font, x + glyph.left, top);
        next = this.next;
        last = this.dop + LARGE_DOP_SIZE - 6;
      }
      view.setInt32(next, glyph.x | (glyph.y << 16), true);
      view.setInt16(next + 4, glyph.width, true);
      next += 6;
      cellsEnd = x + glyph.left + glyph.width;
      x += glyph.advance;
    }
    this.next = next;
  }

  /** Queues the DOP that is being filled. */
  flush(): void {
    if (this.type === NO_DOP) return;
    const count = (this.next - this.dop - DOP_LENGTH) / DOP_KINDS[this.type].operationLength;
    this.view.setUint16(this.dop + COMMON_BLOCK.DOP$W_OPCOUNT, count, true);
    this.type = NO_DOP;
    this.supply.queueDop(this.dop);
  }

  private storePair(at: number, first: number, second: number): void {
    this.view.setInt32(at, (first & 0xffff) | (second << 16), true);
  }

  /** The address for one more operation. */
  private reserve(type: number, length: number, style: LineStyle | undefined): number {
    const fits = this.next + length <= this.dop + LARGE_DOP_SIZE;
    if (!fits || type !== this.type || this.color !== this.dopColor || style !== this.dopStyle) {
      this.open(type, style && this.styleBitmap(style));
      this.dopStyle = style;
      if (style) this.storePair(this.dop + PLOT_ARGS.DOP$W_PLOT_FILL_WIDTH, style.on + style.off, 1);
    }
    this.next += length;
    return this.next - length;
  }

  private open(type: number, bitmap: PackedBitmap | undefined): void {
    this.flush();
    this.dop = this.supply.takeDop();
    this.type = type;
    this.dopColor = this.color;
    this.next = this.dop + DOP_LENGTH;
    this.view.setUint16(this.dop + COMMON_BLOCK.DOP$W_ITEM_TYPE, type, true);
    this.view.setInt32(this.dop + COMMON_BLOCK.DOP$L_FCOLOR, this.color, true);
    if (bitmap) this.view.setInt32(this.dop + COMMON_BLOCK.DOP$L_BITMAP_ID, this.supply.bitmapId(bitmap), true);
  }

  private openText(font: Font, x: number, top: number): void {
    this.open(DOP$C_DRAW_VAR_TEXT, font.bitmap);
    this.view.setInt16(this.dop + TEXT_ARGS.DOP$W_TEXT_HEIGHT, font.height, true);
    this.storePair(this.dop + TEXT_ARGS.DOP$W_TEXT_STARTING_X, x, top);
  }

  private styleBitmap({ on, off }: LineStyle): PackedBitmap {
    const key = `${on} ${off}`;
    const bitmap = this.styleBitmaps.get(key) ?? packBits(16 * Math.ceil((on + off) / 16), 1, [...Array(on).keys()]);
    this.styleBitmaps.set(key, bitmap);
    return bitmap;
  }
}
