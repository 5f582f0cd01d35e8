import { STANDARD_COLORS, toRgba } from './color-map.ts';
import type { Display } from './display.ts';
import { contains, intersection, union, type Point, type Rectangle } from './rectangle.ts';
import { SCREEN } from './video-memory.ts';

export const CURSOR_SIZE = 16;
/** How a one-plane cursor meets the screen, in the order of the style's number. */
export const CURSOR_STYLES = ['dynamic NAND', 'dynamic OR', 'NAND', 'OR'] as const;

/** Each plane is a word a row, top row first, with the least significant bit leftmost. */
export interface CursorPattern {
  /** Where this has a 0, the screen shows through. */
  readonly filled: readonly number[];
  /** The second plane: the filled pixels that take the background color. */
  readonly background: readonly number[] | undefined;
  /** From the upper left corner. */
  readonly hotSpot: Point;
  readonly style: (typeof CURSOR_STYLES)[number];
}

/** The two planes of a picture whose rows have # for the foreground, o for the background and . for neither. */
export function planesOf(rows: readonly string[]): { filled: number[]; background: number[] } {
  const plane = (marks: string): number[] =>
    Array.from({ length: CURSOR_SIZE }, (_, row) =>
      [...(rows.at(row) ?? '')].reduce((word, mark, column) => word | (Number(marks.includes(mark)) << column), 0),
    );
  return { filled: plane('#o'), background: plane('o') };
}

export const ARROW: CursorPattern = {
  ...planesOf([
    'o...........',
    'oo..........',
    'o#o.........',
    'o##o........',
    'o###o.......',
    'o####o......',
    'o#####o.....',
    'o######o....',
    'o#######o...',
    'o########o..',
    'o#####ooooo.',
    'o##o##o.....',
    'o#o.o##o....',
    'oo..o##o....',
    'o....o##o...',
    '......oo....',
  ]),
  hotSpot: { x: 0, y: 0 },
  style: 'dynamic OR',
};

interface CursorPlace extends Point {
  readonly pattern: CursorPattern;
}

const BLACK = toRgba(STANDARD_COLORS.black);
const WHITE = toRgba(STANDARD_COLORS.white);

/** The last stage before the monitor: it lays the cursor over the video signal, or turns the signal off. */
export class Cursor implements Display {
  readonly planes: 1 | 2;
  /** Off until there is something to point with, so that a picture rendered without a pointer has none. */
  isShown = false;
  isBlanked = false;
  /** Set by the driver. */
  locate: (() => CursorPlace) | undefined;
  private drawn: CursorPlace | undefined;
  private wasBlanked = false;

  constructor(
    private readonly video: Display,
    /** Background and foreground, on a machine whose cursor has two planes. */
    private readonly colors?: Int32Array,
  ) {
    this.planes = colors ? 2 : 1;
  }

  takeDamage(): Rectangle | undefined {
    let damage = this.video.takeDamage();
    const [before, now] = [this.drawn, this.place()];
    // A dynamic cursor changes as a whole with the pixel under its hot spot.
    const isDisturbed = damage && now && contains(damage, now.x, now.y);
    if (isDisturbed || before?.x !== now?.x || before?.y !== now?.y || before?.pattern !== now?.pattern) {
      for (const place of [before, now]) if (place) damage = union(damage, boxOf(place));
    }
    if (this.wasBlanked !== this.isBlanked) damage = SCREEN;
    this.drawn = now;
    this.wasBlanked = this.isBlanked;
    return damage && intersection(damage, SCREEN);
  }

  scanOut(area: Rectangle, out: Uint32Array): void {
    if (this.isBlanked) return void out.fill(BLACK, 0, area.width * area.height);
    this.video.scanOut(area, out);
    const place = this.place();
    if (!place) return;
    const box = boxOf(place);
    const covered = intersection(box, area);
    if (!covered) return;
    const [background, foreground] = this.inks(place);
    for (let y = covered.y; y < covered.y + covered.height; y++) {
      const row = box.y + CURSOR_SIZE - 1 - y;
      const start = (area.y + area.height - 1 - y) * area.width - area.x;
      for (let x = covered.x; x < covered.x + covered.width; x++) {
        const bit = 1 << (x - box.x);
        if (!(place.pattern.filled[row] & bit)) continue;
        out[start + x] = (place.pattern.background?.[row] ?? 0) & bit ? background : foreground;
      }
    }
  }

  private place(): CursorPlace | undefined {
    return this.isShown ? this.locate?.() : undefined;
  }

  private inks({ x, y, pattern: { style } }: CursorPlace): number[] {
    if (this.colors) return [...this.colors].map(toRgba);
    const under = new Uint32Array(1);
    this.video.scanOut({ x, y, width: 1, height: 1 }, under);
    const isOverBlack = under[0] === BLACK;
    const ors = { 'dynamic NAND': !isOverBlack, 'dynamic OR': isOverBlack, NAND: false, OR: true }[style];
    return ors ? [WHITE, WHITE] : [BLACK, BLACK];
  }
}

function boxOf({ x, y, pattern: { hotSpot } }: CursorPlace): Rectangle {
  return { x: x - hotSpot.x, y: y + hotSpot.y - (CURSOR_SIZE - 1), width: CURSOR_SIZE, height: CURSOR_SIZE };
}
