import type { Painter } from '../../windows/painter.ts';
import { CANVAS_HEIGHT, CANVAS_WIDTH } from './commands.ts';
import { TOP_Y } from './lines.ts';

const CAPACITY = 2048;
const INDEXES = 256;
/** A place is a row and a column in one number. */
const COLUMN_BITS = Math.ceil(Math.log2(CANVAS_WIDTH));
const COLUMN_MASK = (1 << COLUMN_BITS) - 1;
const NONE = -1;

/**
 * Sorts a run of pixels by color, since a DOP has one color and SET_PIXEL may bring another each time.
 * Order matters only where a pixel is set twice, and that ends the run.
 */
export class PointBatch {
  private count = 0;
  private readonly places = new Int32Array(CAPACITY);
  /** Each color's points form a chain, from `latest` back through `earlier`. */
  private readonly earlier = new Int16Array(CAPACITY);
  private readonly latest = new Int16Array(INDEXES).fill(NONE);
  private colorCount = 0;
  private readonly colors = new Uint8Array(INDEXES);
  /** A bit for each place. */
  private readonly taken = new Uint8Array((CANVAS_HEIGHT << COLUMN_BITS) / 8);

  constructor(private readonly painter: Painter) {}

  add(x: number, row: number, color: number): void {
    const place = (row << COLUMN_BITS) | x;
    const bit = 1 << (place & 7);
    if (this.count === CAPACITY || this.taken[place >> 3] & bit) this.paint();
    this.taken[place >> 3] |= bit;
    const before = this.latest[color];
    if (before === NONE) this.colors[this.colorCount++] = color;
    this.places[this.count] = place;
    this.earlier[this.count] = before;
    this.latest[color] = this.count++;
  }

  paint(): void {
    const { painter, places, earlier, latest, taken } = this;
    for (let turn = 0; turn < this.colorCount; turn++) {
      const color = this.colors[turn];
      painter.color = color;
      for (let point = latest[color]; point !== NONE; point = earlier[point]) {
        const place = places[point];
        painter.point(place & COLUMN_MASK, TOP_Y - (place >> COLUMN_BITS));
        taken[place >> 3] = 0;
      }
      latest[color] = NONE;
    }
    this.count = this.colorCount = 0;
  }
}
