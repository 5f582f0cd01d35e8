// Most of a busy stream is one small message again and again: the cells of a grid, or the pixels of an image. These
// loops take such a run in one go. At the first message that is in any way unusual they stop, and leave it to the decoder.
import type { StreamListener } from '../protocol.ts';
import type { Canvas } from './canvas.ts';
import { CANVAS_HEIGHT, CANVAS_WIDTH, FILL_RECTANGLE, LEAST_LENGTHS, SET_PIXEL } from './commands.ts';
import { EFFORT_PER_ROW } from './extent.ts';
import { ARGUMENTS_OFFSET, HEADER_SIZE, UPPER_HALVES } from './framing.ts';
import { noteDrawing, type Oversights } from './oversights.ts';

const PIXEL_SIZE = HEADER_SIZE + LEAST_LENGTHS[SET_PIXEL];
const BOX_SIZE = HEADER_SIZE + LEAST_LENGTHS[FILL_RECTANGLE];
/** Larger boxes cost more to draw than to decode, so a run of them must be able to stop for a slice's end. */
const LARGEST_SIDE = 32;

/** The bytes that follow a message which has just been drawn. */
export interface Run {
  readonly view: DataView;
  /** Where the next message starts in the view. */
  readonly start: number;
  /** The stream offset of the view's first byte. */
  readonly base: number;
}

/** Four nibbles, read as one big-endian longword. */
function wordOf(spread: number): number {
  const paired = spread | (spread >> 4);
  return ((paired >> 8) & 0xff00) | (paired & 0xff);
}

/** Whether the message at `at` is there in full, and has the SYNC, length and command of the one before it. */
function repeatsHeader(view: DataView, at: number, size: number): boolean {
  if (at + size > view.byteLength) return false;
  return (
    view.getInt32(at, true) === view.getInt32(at - size, true) &&
    view.getInt16(at + 4, true) === view.getInt16(at - size + 4, true)
  );
}

export function startsRun(code: number, size: number): boolean {
  return code === SET_PIXEL ? size === PIXEL_SIZE : code === FILL_RECTANGLE && size === BOX_SIZE;
}

/** Returns where it stopped. */
export function drawPixels(
  { view, start, base }: Run,
  canvas: Canvas,
  oversights: Oversights,
  listener: StreamListener,
): number {
  let at = start;
  for (; repeatsHeader(view, at, PIXEL_SIZE); at += PIXEL_SIZE) {
    const spreadX = view.getInt32(at + ARGUMENTS_OFFSET);
    const spreadY = view.getInt32(at + ARGUMENTS_OFFSET + 4);
    const redAndGreen = view.getInt32(at + ARGUMENTS_OFFSET + 8);
    const blue = view.getUint16(at + ARGUMENTS_OFFSET + 12);
    const x = wordOf(spreadX);
    const y = wordOf(spreadY);
    if ((spreadX | spreadY | redAndGreen | blue) & UPPER_HALVES || x >= CANVAS_WIDTH || y >= CANVAS_HEIGHT) break;
    const color = (wordOf(redAndGreen) << 8) | wordOf(blue);
    if (!canvas.pointInKnownColor(x, y, color)) break;
    listener.message(base + at, PIXEL_SIZE, SET_PIXEL, 0);
    noteDrawing(oversights, color, base + at, PIXEL_SIZE);
  }
  return at;
}

/** Returns where it stopped. The canvas is still inked with the pen's color. */
export function drawBoxes(
  { view, start, base }: Run,
  canvas: Canvas,
  oversights: Oversights,
  listener: StreamListener,
  pen: number,
): number {
  const painter = canvas.painter();
  let at = start;
  for (; repeatsHeader(view, at, BOX_SIZE); at += BOX_SIZE) {
    const spreadX = view.getInt32(at + ARGUMENTS_OFFSET);
    const spreadY = view.getInt32(at + ARGUMENTS_OFFSET + 4);
    const spreadWidth = view.getInt32(at + ARGUMENTS_OFFSET + 8);
    const spreadHeight = view.getInt32(at + ARGUMENTS_OFFSET + 12);
    if ((spreadX | spreadY | spreadWidth | spreadHeight) & UPPER_HALVES) break;
    const x = wordOf(spreadX);
    const y = wordOf(spreadY);
    const width = wordOf(spreadWidth);
    const height = wordOf(spreadHeight);
    if (width === 0 || height === 0 || width > LARGEST_SIDE || height > LARGEST_SIDE) break;
    if (x + width > CANVAS_WIDTH || y + height > CANVAS_HEIGHT) break;
    canvas.noteChange(x, y, x + width, y + height, EFFORT_PER_ROW * height);
    painter.fillRectangle(x, CANVAS_HEIGHT - y - height, width, height);
    listener.message(base + at, BOX_SIZE, FILL_RECTANGLE, 0);
    noteDrawing(oversights, pen, base + at, BOX_SIZE);
  }
  return at;
}
