import type { Painter } from '../../windows/painter.ts';
import type { Sketchpad } from '../../windows/sketchpad.ts';
import type { Effect, History, Writer } from '../protocol.ts';
import { Extent } from './extent.ts';
import { TOP_Y } from './lines.ts';
import { drawMessage, fillsItsExtent } from './shapes.ts';

const MOST_DOPS_LISTED = 64;

/** The messages that wrote a pixel, last first. */
export function writersOf(x: number, y: number, most: number, history: History, sketchpad: Sketchpad): Writer[] {
  const extent = new Extent();
  const writers: Writer[] = [];
  for (let index = history.count - 1; index >= 0 && writers.length < most; index--) {
    const bytes = history.bytes(index);
    if (!extent.measure(bytes, 0, bytes.length) || !extent.contains(x, y)) continue;
    if (fillsItsExtent(history.code(index)) || sketchpad.touches(x, TOP_Y - y, drawing(bytes, extent))) {
      writers.push({ offset: history.offset(index), instances: [] });
    }
  }
  return writers;
}

export function effectOf(index: number, history: History, sketchpad: Sketchpad): Effect {
  const extent = new Extent();
  const bytes = history.bytes(index);
  if (!extent.measure(bytes, 0, bytes.length)) return { outlines: [], dops: [] };
  return { outlines: [extent.rectangle()], dops: sketchpad.dopsOf(drawing(bytes, extent), MOST_DOPS_LISTED) };
}

function drawing(message: Uint8Array, extent: Extent): (painter: Painter) => void {
  return (painter) => drawMessage(painter, message, 0, message.length, extent);
}
