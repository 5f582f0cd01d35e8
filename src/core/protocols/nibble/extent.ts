import type { Rectangle } from '../../hardware/rectangle.ts';
import {
  CANVAS_HEIGHT,
  CANVAS_WIDTH,
  CLEAR,
  CLEAR_RECTANGLE,
  DRAW_LINE,
  DRAW_OVAL,
  DRAW_RECTANGLE,
  DRAW_STRING,
  FILL_OVAL,
  FILL_RECTANGLE,
  SET_PIXEL,
} from './commands.ts';
import { FIRST_NEGATIVE } from './framing.ts';
import type { Message } from './message.ts';
import { TEXT_ABOVE, TEXT_BELOW, TEXT_OVERHANG, VisibleText } from './text.ts';

/** About how many pixels of a line of text are ink, for each pixel of its width. */
const INK_PER_COLUMN = 3;
export const EFFORT_PER_ROW = 16;
const EFFORT_PER_OVAL_ROW = 40;
const EFFORT_PER_FAR_LINE = 6000;
export const EFFORT_PER_STROKED_PIXEL = 2;
const PIXELS_FILLED_PER_EFFORT = 32;

/** The part of the canvas that a message can touch, y down. One object serves message after message. */
export class Extent {
  left = 0;
  top = 0;
  /** Right and bottom are left out. */
  right = 0;
  bottom = 0;
  /** About how many pixels the message writes. */
  area = 0;
  /** About how many nanoseconds that takes. */
  effort = 0;
  /** Of a DRAW_STRING. */
  readonly text = new VisibleText();

  get isWholeCanvas(): boolean {
    return this.area === CANVAS_WIDTH * CANVAS_HEIGHT;
  }

  /** False if the message draws nothing on the canvas. */
  measure(message: Message): boolean {
    const { code, x, y, third, fourth } = message;
    switch (code) {
      case SET_PIXEL:
        return this.solid(x, y, 1, 1);
      case FILL_RECTANGLE:
      case CLEAR_RECTANGLE:
        return this.solid(x, y, third, fourth);
      case DRAW_RECTANGLE:
        return this.thin(x, y, third, fourth, 2);
      case FILL_OVAL:
      case DRAW_OVAL:
        return this.oval(code, x, y, third, fourth);
      case DRAW_LINE:
        return this.line(x, y, third, fourth);
      case DRAW_STRING:
        return this.lettering(x, y, this.text.read(message));
      case CLEAR:
        return this.solid(0, 0, CANVAS_WIDTH, CANVAS_HEIGHT);
      default:
        return false;
    }
  }

  contains(x: number, y: number): boolean {
    return x >= this.left && x < this.right && y >= this.top && y < this.bottom;
  }

  rectangle(): Rectangle {
    return { x: this.left, y: this.top, width: this.right - this.left, height: this.bottom - this.top };
  }

  private solid(x: number, y: number, width: number, height: number): boolean {
    this.left = Math.max(x, 0);
    this.top = Math.max(y, 0);
    this.right = Math.min(x + width, CANVAS_WIDTH);
    this.bottom = Math.min(y + height, CANVAS_HEIGHT);
    if (this.right <= this.left || this.bottom <= this.top) return false;
    this.area = (this.right - this.left) * (this.bottom - this.top);
    this.effort = EFFORT_PER_ROW * (this.bottom - this.top) + ((this.area / PIXELS_FILLED_PER_EFFORT) | 0);
    return true;
  }

  private thin(x: number, y: number, width: number, height: number, strokes: number): boolean {
    if (!this.solid(x, y, width + 1, height + 1)) return false;
    this.area = strokes * (this.right - this.left + this.bottom - this.top - 1);
    this.effort = EFFORT_PER_STROKED_PIXEL * this.area;
    return true;
  }

  private line(x1: number, y1: number, x2: number, y2: number): boolean {
    if (!this.thin(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1), 1)) return false;
    if ((x1 | y1 | x2 | y2) >= FIRST_NEGATIVE) this.effort += EFFORT_PER_FAR_LINE;
    return true;
  }

  private oval(code: number, x: number, y: number, width: number, height: number): boolean {
    if (!(code === FILL_OVAL ? this.solid(x, y, width, height) : this.thin(x, y, width, height, 2))) return false;
    this.effort += EFFORT_PER_OVAL_ROW * (this.bottom - this.top);
    return true;
  }

  private lettering(x: number, y: number, width: number): boolean {
    if (width === 0) return false;
    if (!this.solid(x - TEXT_OVERHANG, y - TEXT_ABOVE, width + 2 * TEXT_OVERHANG, TEXT_ABOVE + TEXT_BELOW))
      return false;
    this.area = INK_PER_COLUMN * (this.right - this.left);
    this.effort = EFFORT_PER_STROKED_PIXEL * this.area;
    return true;
  }
}
