/** The 16 writing modes, each its own truth table, and their modifiers. The value of USE_MASK_2 is our own. */
export const WRITING_MODES = {
  WRIT$C_ZEROES: 0,
  WRIT$C_DSON: 1,
  WRIT$C_DNSA: 2,
  WRIT$C_DN: 3,
  WRIT$C_DSNA: 4,
  WRIT$C_SN: 5,
  WRIT$C_DSX: 6,
  WRIT$C_DSAN: 7,
  WRIT$C_DSA: 8,
  WRIT$C_DSXN: 9,
  WRIT$C_S: 10,
  WRIT$C_DNSO: 11,
  WRIT$C_D: 12,
  WRIT$C_DSNO: 13,
  WRIT$C_DSO: 14,
  WRIT$C_ONES: 15,
  WRIT$M_USE_MASK_2: 16,
  WRIT$M_COMP_MASK_2: 32,
  WRIT$M_NO_SRC_COMP: 64,
} as const;

const { WRIT$C_S, WRIT$M_USE_MASK_2, WRIT$M_COMP_MASK_2, WRIT$M_NO_SRC_COMP } = WRITING_MODES;
/** Foreground where the bitmap has a 1, background where it has a 0; pixels are copied. */
export const COPY_MODE = WRIT$C_S | WRIT$M_NO_SRC_COMP;
/** Foreground where the bitmap has a 1; the rest is left alone. */
export const OVERLAY_MODE = COPY_MODE | WRIT$M_USE_MASK_2;

/** Applies a mode's truth table in every plane at once. */
function combine(mode: number, destination: number, source: number): number {
  const row = (index: number): number => -((mode >> index) & 1);
  return (
    (~destination & ((~source & row(0)) | (source & row(1)))) | (destination & ((~source & row(2)) | (source & row(3))))
  );
}

/**
 * What a DOP does to a pixel, for each value of its source: `pixel = (pixel & keep[value]) ^ flip[value]`.
 * In any one plane a bit can only be cleared, set, kept or inverted, so every mode, mask and color comes to this.
 */
export class Ink {
  readonly keep = new Uint8Array(256);
  readonly flip = new Uint8Array(256);
  mode = 0;
  planes = 0;
  sourceIndex = 0;
  foreground = 0;
  background = 0;

  /** For solid drawing, whose source value is 1, and for one-bit bitmaps. */
  mixColors(): void {
    for (let bit = 0; bit < 2; bit++) {
      const index = bit ? this.sourceIndex : 0;
      const source = this.mode & WRIT$M_USE_MASK_2 ? this.sourceIndex : index;
      this.mix(bit, index, source, this.foreground, this.background);
    }
  }

  /** For a source of whole pixels, which stand in for the colors. Only a bitmap's zeros count as holes in the mask. */
  mixPixels(isBitmap: boolean): void {
    for (let value = 0; value < 256; value++)
      this.mix(value, isBitmap && value === 0 ? 0 : this.sourceIndex, value, 0xff, 0);
  }

  /** Makes source value 1 plain background, as Scroll Area leaves behind. */
  mixBackground(): void {
    this.keep[1] = ~this.planes;
    this.flip[1] = this.background & this.planes;
  }

  private mix(value: number, index: number, source: number, foreground: number, background: number): void {
    const { mode } = this;
    const operand = mode & WRIT$M_NO_SRC_COMP ? source : ~source;
    const mask = this.planes & (mode & WRIT$M_USE_MASK_2 ? (mode & WRIT$M_COMP_MASK_2 ? ~index : index) : 0xff);
    const overZeros = combine(mode, 0, operand);
    const overOnes = combine(mode, 0xff, operand);
    this.flip[value] = ((foreground & overZeros) | (background & ~overZeros)) & mask;
    this.keep[value] = ((overZeros ^ overOnes) & (foreground ^ background)) | ~mask;
  }
}
