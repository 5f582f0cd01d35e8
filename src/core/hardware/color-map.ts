/** The first 16 entries at power-up, in order. The choice is ours: the manual leaves the map to applications. */
export const STANDARD_COLORS = {
  black: 0x000000,
  white: 0xffffff,
  slate: 0x27313d,
  steel: 0x2f6f9f,
  gray: 0x66707c,
  silver: 0xc3c9d1,
  red: 0xe5484d,
  orange: 0xf5902b,
  yellow: 0xf7d344,
  green: 0x46b464,
  teal: 0x22b8b0,
  blue: 0x3e7bfa,
  violet: 0x9160e0,
  pink: 0xee7ab8,
  brown: 0x8d5b3c,
  paper: 0xf5f1e6,
} as const;

/** Turns 0xRRGGBB into the opaque pixel that ImageData holds on a little-endian host. */
export function toRgba(rgb: number): number {
  return (0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16)) >>> 0;
}

export function luminance(rgb: number): number {
  return Math.round(0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 0xff) + 0.114 * (rgb & 0xff));
}

/** A fully saturated color, `turn` of the way round the color wheel. */
function hue(turn: number): number {
  const channel = (phase: number): number => {
    const sector = (phase + 6 * turn) % 6;
    return Math.round(255 * (1 - Math.max(0, Math.min(sector, 4 - sector, 1))));
  };
  return (channel(5) << 16) | (channel(3) << 8) | channel(1);
}

/** The look-up table from a pixel's value to its color, 0xRRGGBB. */
export class ColorMap {
  readonly entries: Int32Array;
  /** The cursor's background and foreground, which are not among the entries. */
  readonly cursorColors = Int32Array.of(STANDARD_COLORS.black, STANDARD_COLORS.white);
  /** Changes with any color. */
  version = 0;

  constructor(size: number) {
    const standard: number[] = Object.values(STANDARD_COLORS);
    const wheelSize = size - standard.length;
    this.entries = Int32Array.from(
      { length: size },
      (_, index) => standard[index] ?? hue((index - standard.length) / wheelSize),
    );
  }

  set(table: Int32Array, index: number, rgb: number): void {
    if (table[index] === rgb) return;
    table[index] = rgb;
    this.version++;
  }
}
