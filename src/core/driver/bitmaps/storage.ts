import type { Image } from '../../hardware/raster/image.ts';
import type { Rectangle } from '../../hardware/rectangle.ts';
import { BITMAP_STORAGE, pixelAddress, type VideoMemory } from '../../hardware/video-memory.ts';

export const SECTION_HEIGHT = BITMAP_STORAGE.height / 2;
const COLUMN_WIDTH = 16;
const COLUMNS = BITMAP_STORAGE.width / COLUMN_WIDTH;

/** A bitmap's place in the storage area. */
export interface Slot {
  readonly area: Rectangle;
  /** A mask: one plane for a one-bit bitmap, and all for an eight-bit one. */
  readonly planes: number;
  readonly cells: readonly number[];
}

/** The bitmap storage area, shared out by plane in cells of 16 × 35 pixels. */
export class BitmapStorage {
  /** For each cell, the planes that are taken. */
  private readonly taken = new Uint8Array(2 * COLUMNS);

  constructor(private readonly video: VideoMemory) {}

  /** Finds room and copies the bitmap there; undefined if there is none. */
  store(image: Image, depth: 1 | 8): Slot | undefined {
    const { planes, planeMask } = this.video;
    const columns = Math.ceil(image.width / COLUMN_WIDTH);
    const sections = Math.ceil(image.height / SECTION_HEIGHT);
    for (const mask of depth === 8 ? [planeMask] : Array.from({ length: planes }, (_, plane) => 1 << plane)) {
      for (let section = 0; section + sections <= 2; section++) {
        for (let column = 0; column + columns <= COLUMNS; column++) {
          const cells = Array.from(
            { length: columns * sections },
            (_, n) => (section + (n % sections)) * COLUMNS + column + Math.floor(n / sections),
          );
          if (cells.some((cell) => this.taken[cell] & mask)) continue;
          const y = BITMAP_STORAGE.y + BITMAP_STORAGE.height - section * SECTION_HEIGHT - image.height;
          const slot = {
            area: { x: column * COLUMN_WIDTH, y, width: image.width, height: image.height },
            planes: mask,
            cells,
          };
          this.occupy(slot, image, depth);
          return slot;
        }
      }
    }
    return undefined;
  }

  release({ cells, planes }: Slot): void {
    for (const cell of cells) this.taken[cell] &= ~planes;
  }

  private occupy({ area, planes, cells }: Slot, image: Image, depth: 1 | 8): void {
    for (const cell of cells) this.taken[cell] |= planes;
    const { pixels } = this.video;
    for (let row = 0, from = 0; row < area.height; row++) {
      for (let at = pixelAddress(area.x, area.y + area.height - 1 - row), end = at + area.width; at < end; at++) {
        const value = image.pixels[from++];
        pixels[at] = (pixels[at] & ~planes) | ((depth === 8 ? value : -value) & planes);
      }
    }
    this.video.markChanged(area);
  }
}
