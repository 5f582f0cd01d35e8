import { STANDARD_COLORS, toRgba } from './color-map.ts';
import type { Display } from './display.ts';
import { union, type Rectangle } from './rectangle.ts';
import { LINE_COUNT, LINE_LENGTH, SCREEN } from './video-memory.ts';

export const BYTES_PER_LINE = LINE_LENGTH / 8;
const SHADES = [toRgba(STANDARD_COLORS.black), toRgba(STANDARD_COLORS.white)];

/** The QVSS's scan-out: each line of the screen, from the top, shows the line of memory that the scanline map names. */
export class ScanlineDisplay implements Display {
  /** Programs write to the memory directly, so only comparing tells what has changed. */
  private readonly shown = new Uint8Array(SCREEN.height * BYTES_PER_LINE);
  private isFirstFrame = true;

  constructor(
    /** One bit a pixel, the least significant leftmost. */
    private readonly bits: Uint8Array,
    /** A word for each line of the screen. */
    public map: DataView,
  ) {}

  takeDamage(): Rectangle | undefined {
    let damage = this.isFirstFrame ? SCREEN : undefined;
    this.isFirstFrame = false;
    for (let y = 0; y < SCREEN.height; y++) {
      const start = this.lineStart(y);
      let same = 0;
      while (same < BYTES_PER_LINE && this.bits[start + same] === this.shown[y * BYTES_PER_LINE + same]) same++;
      if (same === BYTES_PER_LINE) continue;
      this.shown.set(this.bits.subarray(start, start + BYTES_PER_LINE), y * BYTES_PER_LINE);
      damage = union(damage, { ...SCREEN, y, height: 1 });
    }
    return damage;
  }

  scanOut(area: Rectangle, out: Uint32Array): void {
    let to = 0;
    for (let y = area.y + area.height - 1; y >= area.y; y--) {
      const start = this.lineStart(y);
      for (let x = area.x; x < area.x + area.width; x++)
        out[to++] = SHADES[(this.bits[start + (x >> 3)] >> (x & 7)) & 1];
    }
  }

  private lineStart(y: number): number {
    return (this.map.getUint16(2 * (SCREEN.height - 1 - y), true) % LINE_COUNT) * BYTES_PER_LINE;
  }
}
