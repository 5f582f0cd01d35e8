import type { Rectangle } from '../rectangle.ts';
import { LINE_STRIDE, pixelAddress, type VideoMemory } from '../video-memory.ts';
import { Ink } from './ink.ts';
import type { Pattern } from './image.ts';

const FAR = 1 << 29;

/**
 * The drawing hardware's registers: where viewport coordinates lie in video memory, the clipping rectangle, the ink
 * and the pattern. They are loaded for each update region, and the rasterizers draw through them.
 */
export class Target {
  readonly pixels: Uint8Array;
  /** The same pixels, for storing four at a time. */
  readonly view: DataView;
  readonly ink = new Ink();
  pattern: Pattern | undefined;
  /** The clipping rectangle, without its right and top edges. */
  left = 0;
  bottom = 0;
  right = 0;
  top = 0;
  /** The address of viewport pixel (x, y) is `origin - y * LINE_STRIDE + x`. */
  origin = 0;
  /** Where the viewport's (0, 0) lies on the screen, to which fill patterns are anchored. */
  anchorX = 0;
  anchorY = 0;
  /** About how many pixels have been drawn, so that work can be cut into slices. */
  effort = 0;
  private originX = 0;
  private originY = 0;
  private touchedLeft = FAR;
  private touchedBottom = FAR;
  private touchedRight = -FAR;
  private touchedTop = -FAR;

  constructor(private readonly video: VideoMemory) {
    this.pixels = video.pixels;
    this.view = new DataView(video.pixels.buffer);
  }

  /** Whether drawing stores one color, `ink.flip[1]`, whatever was there. */
  get isSolid(): boolean {
    return this.pattern === undefined && this.ink.keep[1] === 0;
  }

  /** Clips to `area`, whose lower left corner lies at (baseX, baseY) in video memory. */
  aim(area: Rectangle, baseX: number, baseY: number): void {
    // Once any object with an x and a y has held a fraction, V8 hands out floats for them all, and drawing with floats
    // for addresses takes twice as long.
    this.left = area.x | 0;
    this.bottom = area.y | 0;
    this.right = (area.x + area.width) | 0;
    this.top = (area.y + area.height) | 0;
    this.anchorX = this.originX = (baseX - area.x) | 0;
    this.anchorY = this.originY = (baseY - area.y) | 0;
    this.origin = pixelAddress(this.originX, this.originY) | 0;
  }

  /** Narrows the clipping rectangle, and tells whether anything is left of it. */
  narrow(left: number, bottom: number, right: number, top: number): boolean {
    if (left > this.left) this.left = left;
    if (bottom > this.bottom) this.bottom = bottom;
    if (right < this.right) this.right = right;
    if (top < this.top) this.top = top;
    return this.left < this.right && this.bottom < this.top;
  }

  /** Notes a box that holds what was drawn. It may reach beyond the clipping rectangle. */
  touch(left: number, bottom: number, right: number, top: number): void {
    if (left < this.touchedLeft) this.touchedLeft = left;
    if (bottom < this.touchedBottom) this.touchedBottom = bottom;
    if (right > this.touchedRight) this.touchedRight = right;
    if (top > this.touchedTop) this.touchedTop = top;
  }

  /** Tells video memory what has changed since `aim`. */
  finish(): void {
    if (this.narrow(this.touchedLeft, this.touchedBottom, this.touchedRight, this.touchedTop)) {
      const { left, bottom, right, top } = this;
      this.video.markChanged({
        x: this.originX + left,
        y: this.originY + bottom,
        width: right - left,
        height: top - bottom,
      });
    }
    this.touchedLeft = this.touchedBottom = FAR;
    this.touchedRight = this.touchedTop = -FAR;
  }

  /** Draws one pixel with a source value, if it is inside the clipping rectangle. */
  plot(x: number, y: number, value: number): void {
    if (x < this.left || x >= this.right || y < this.bottom || y >= this.top) return;
    const at = this.origin - y * LINE_STRIDE + x;
    this.pixels[at] = (this.pixels[at] & this.ink.keep[value]) ^ this.ink.flip[value];
    this.touch(x, y, x + 1, y + 1);
  }

  /** The fill pattern's value at a pixel. The pattern stands upright on the screen's lower left corner. */
  fillValue(x: number, y: number): number {
    return this.pattern ? this.pattern.at(x + this.anchorX, -1 - y - this.anchorY) : 1;
  }
}
