import { toRgba, type ColorMap } from './color-map.ts';
import type { Rectangle } from './rectangle.ts';
import { pixelAddress, SCREEN, type VideoMemory } from './video-memory.ts';

/** What the monitor is sent. Areas are in screen coordinates, y up. */
export interface Display {
  /** The part of the picture that has changed since the last call. */
  takeDamage(): Rectangle | undefined;
  /** Writes the area's pixels as ImageData holds them, top row first. */
  scanOut(area: Rectangle, out: Uint32Array): void;
}

/** The QDSS's scan-out: onscreen memory, through the color map. */
export class ColorDisplay implements Display {
  private shownColors = -1;

  constructor(
    private readonly video: VideoMemory,
    private readonly colorMap: ColorMap,
  ) {}

  takeDamage(): Rectangle | undefined {
    const damage = this.video.takeDamage();
    if (this.shownColors === this.colorMap.version) return damage;
    this.shownColors = this.colorMap.version;
    return SCREEN;
  }

  /** It can show offscreen memory too. */
  scanOut(area: Rectangle, out: Uint32Array): void {
    const colors = Uint32Array.from(this.colorMap.entries, toRgba);
    const { pixels } = this.video;
    let to = 0;
    for (let y = area.y + area.height - 1; y >= area.y; y--) {
      const start = pixelAddress(area.x, y);
      for (let from = start, end = start + area.width; from < end; from++) out[to++] = colors[pixels[from]];
    }
  }
}
