import { LINE_LENGTH } from '../hardware/video-memory.ts';

export interface Glyph {
  /** Its cell in the font's bitmap, which is as high as the font. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** From the pen to the cell's left edge: 0, or less for a glyph that overhangs. */
  readonly left: number;
  readonly advance: number;
}

/** A one-bit bitmap as Load Bitmap takes it. */
export interface PackedBitmap {
  readonly width: number;
  readonly bytes: Uint8Array;
}

/** A font laid out as the text DOPs need it: cells side by side in one bitmap. */
export class Font {
  readonly height: number;
  /** By code, which is a glyph's place in the font. */
  readonly glyphs: Glyph[] = [];
  readonly bitmap: PackedBitmap;
  private readonly codes = new Map<number, number>();

  /** @param source Glyphs between white space, each `codePoint,advance,left,bottom,width,rows` with BDF's meanings. */
  constructor(
    readonly ascent: number,
    readonly descent: number,
    source: string,
  ) {
    this.height = ascent + descent;
    const inked: number[] = [];
    let [x, y] = [0, 0];
    for (const entry of source.trim().split(/\s+/)) {
      const fields = entry.split(',');
      const [codePoint, advance, inkLeft, bottom, inkWidth] = fields.slice(0, 5).map((field) => parseInt(field));
      const left = Math.min(0, inkLeft);
      const width = Math.max(advance, inkLeft + inkWidth) - left;
      if (x + width > LINE_LENGTH) [x, y] = [0, y + this.height];
      const digits = 2 * Math.ceil(inkWidth / 8);
      const rows = digits === 0 ? 0 : fields[5].length / digits;
      for (let row = 0; row < rows; row++) {
        const bits = parseInt(fields[5].slice(row * digits, (row + 1) * digits), 16);
        const start = (y + ascent - bottom - rows + row) * LINE_LENGTH + x + inkLeft - left;
        for (let column = 0; column < inkWidth; column++)
          if ((bits >> (4 * digits - 1 - column)) & 1) inked.push(start + column);
      }
      this.codes.set(codePoint, this.glyphs.length);
      this.glyphs.push({ x, y, width, left, advance });
      x += width;
    }
    this.bitmap = packBits(LINE_LENGTH, y + this.height, inked);
  }

  /** A character that the font lacks becomes a question mark. */
  encode(text: string): Uint8Array {
    return Uint8Array.from(text, (character) => this.codes.get(character.charCodeAt(0)) ?? this.codes.get(0x3f) ?? 0);
  }

  /** How far the text moves the pen. */
  measure(codes: ArrayLike<number>, count = codes.length): number {
    let width = 0;
    for (let index = 0; index < count; index++) width += this.glyphs[codes[index]].advance;
    return width;
  }
}

/** `ones` are the indexes of the pixels that are set, top row first. The width must be a multiple of 16. */
export function packBits(width: number, height: number, ones: readonly number[]): PackedBitmap {
  const bytes = new Uint8Array((width * height) / 8);
  for (const index of ones) bytes[index >> 3] |= 1 << (index & 7);
  return { width, bytes };
}
