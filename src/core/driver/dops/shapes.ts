// The DOPs that draw from coordinates alone. Each function draws one packet into one update region.
import { fillParallelogram } from '../../hardware/raster/copies.ts';
import { fillBox, fillTrapezoid } from '../../hardware/raster/fills.ts';
import type { Glyphs } from '../../hardware/raster/glyphs.ts';
import { Pattern } from '../../hardware/raster/image.ts';
import { drawLine } from '../../hardware/raster/lines.ts';
import type { Target } from '../../hardware/raster/target.ts';
import type { Point } from '../../hardware/rectangle.ts';
import { LINE_STRIDE } from '../../hardware/video-memory.ts';
import { DOP_LENGTH, TEXT_ARGS } from './layout.ts';

/** The DOP being drawn. */
export interface Packet {
  readonly view: DataView;
  address: number;
  /** The address just past its last operation. */
  end: number;
  bitmap: Glyphs | undefined;
}

export type Rasterizer = (target: Target, packet: Packet) => void;

/** The nth word of the operation at an address. */
export function word(view: DataView, operation: number, nth: number): number {
  return view.getInt16(operation + 2 * nth, true);
}

export function pointAt(view: DataView, operation: number, nth: number): Point {
  return { x: word(view, operation, nth), y: word(view, operation, nth + 1) };
}

export function drawLines(target: Target, { view, address, end }: Packet): void {
  for (let at = address + DOP_LENGTH; at < end; at += 8) {
    drawLine(target, word(view, at, 0), word(view, at, 1), word(view, at, 2), word(view, at, 3), 'line style');
  }
}

export function fillLines(target: Target, { view, address, end }: Packet): void {
  for (let at = address + DOP_LENGTH; at < end; at += 8) {
    const x1 = word(view, at, 0);
    const y1 = word(view, at, 1);
    const x2 = word(view, at, 2);
    const y2 = word(view, at, 3);
    if (y1 === y2 && x1 < x2) fillBox(target, x1, y1, x2, y1 + 1);
    else drawLine(target, x1, y1, x2, y2, 'fill pattern');
  }
}

export function drawPoints(target: Target, { view, address, end }: Packet): void {
  const { pattern } = target;
  for (let at = address + DOP_LENGTH, step = 0; at < end; at += 4, step++) {
    target.plot(word(view, at, 0), word(view, at, 1), pattern ? pattern.at(step, 0) : 1);
  }
}

export function fillPoints(target: Target, { view, address, end }: Packet): void {
  for (let at = address + DOP_LENGTH; at < end; at += 4) {
    const { x, y } = pointAt(view, at, 0);
    target.plot(x, y, target.fillValue(x, y));
  }
}

export function fillPolygons(target: Target, { view, address, end }: Packet): void {
  for (let at = address + DOP_LENGTH; at < end; at += 16) {
    const left = word(view, at, 0);
    const bottom = word(view, at, 1);
    const top = word(view, at, 3);
    const right = word(view, at, 4);
    const isUpright = word(view, at, 2) === left && word(view, at, 6) === right && left < right && bottom < top;
    if (isUpright && word(view, at, 5) === bottom && word(view, at, 7) === top)
      fillBox(target, left, bottom, right, top);
    else {
      fillTrapezoid(
        target,
        { x1: left, y1: bottom, x2: word(view, at, 2), y2: top },
        { x1: right, y1: word(view, at, 5), x2: word(view, at, 6), y2: word(view, at, 7) },
      );
    }
  }
}

export function drawComplexLines(target: Target, { view, address, end, bitmap }: Packet): void {
  for (let at = address + DOP_LENGTH; at < end; at += 26) {
    const area = { ...pointAt(view, at, 1), width: word(view, at, 3), height: word(view, at, 4) };
    const pattern = bitmap && new Pattern(bitmap.image, area);
    const start = pointAt(view, at, 5);
    const along = pointAt(view, at, 7);
    const across = pointAt(view, at, 10);
    if (along.x * across.y === along.y * across.x) {
      // With no width it would have no pixels, and a hairline is more use.
      target.pattern = pattern;
      drawLine(target, start.x, start.y, start.x + along.x, start.y + along.y, 'line style');
      continue;
    }
    const steps = ({ x, y }: Point, part: number): number => Math.floor(part * Math.max(Math.abs(x), Math.abs(y)));
    fillParallelogram(target, start, along, across, (a, b) => pattern?.at(steps(along, a), steps(across, b)) ?? 1);
  }
}

export function drawFixedText(target: Target, packet: Packet): void {
  drawText(target, packet, 4);
}

export function drawVariableText(target: Target, packet: Packet): void {
  drawText(target, packet, 6);
}

function drawText(target: Target, { view, address, end, bitmap }: Packet, operationLength: 4 | 6): void {
  const signedHeight = view.getInt16(address + TEXT_ARGS.DOP$W_TEXT_HEIGHT, true);
  const fixedWidth = view.getInt16(address + TEXT_ARGS.DOP$W_TEXT_WIDTH, true);
  const height = Math.abs(signedHeight);
  // A negative height makes the starting point the lower left corner.
  const top = view.getInt16(address + TEXT_ARGS.DOP$W_TEXT_STARTING_Y, true) + (signedHeight < 0 ? height - 1 : 0);
  const bottom = top - height + 1;
  if (!bitmap || top < target.bottom || bottom >= target.top) return;
  const { pixels, left, right } = target;
  const canStamp = bitmap.overlays(target) && bottom >= target.bottom && top < target.top;
  const color = target.ink.flip[1];
  const row = (target.origin - top * LINE_STRIDE) | 0;
  let x = view.getInt16(address + TEXT_ARGS.DOP$W_TEXT_STARTING_X, true);
  let leftmost = x;
  let rightmost = x;
  for (let at = address + DOP_LENGTH; at < end; at += operationLength) {
    const cellX = word(view, at, 0);
    const cellY = word(view, at, 1);
    const width = operationLength === 4 ? fixedWidth : word(view, at, 2);
    const isStamped =
      canStamp && x >= left && x + width <= right && bitmap.stamp(pixels, row + x, color, cellX, cellY, width, height);
    if (!isStamped && x < right && x + width > left) bitmap.draw(target, cellX, cellY, width, height, x, top);
    x += width;
    if (x < leftmost) leftmost = x;
    if (x > rightmost) rightmost = x;
  }
  target.touch(leftmost, bottom, rightmost, top + 1);
  target.effort += 4 * (end - address);
}
