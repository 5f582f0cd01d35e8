import type { Dump } from '../dump.ts';
import { DumpError, Refusal } from '../errors.ts';
import type { Output } from '../output.ts';
import { framesOf, viewOf, type Frame } from './files.ts';
import { clientRuns } from './reassemble.ts';
import { LINK_TYPES, segmentOf } from './segments.ts';

/** The client's TCP bytes from a pcap or pcapng file. */
export function readCapture(file: Uint8Array): Dump {
  try {
    const notes: string[] = [];
    const runs = clientRuns(file, framesOf(file), (sentence) => notes.push(sentence));
    const bytes = new Uint8Array(runs.reduce((sum, { start, end }) => sum + end - start, 0));
    let length = 0;
    for (const { start, end } of runs) {
      bytes.set(file.subarray(start, end), length);
      length += end - start;
    }
    return { format: 'pcap', bytes, notes };
  } catch (error) {
    throw error instanceof Refusal ? new DumpError(error.message) : error;
  }
}

/** Narrows the bytes that a text gave, which are packets or a whole capture file, to the client's. */
export function keepClientBytes(output: Output, findFrames: (bytes: Uint8Array) => Frame[]): void {
  try {
    output.keep(clientRuns(output.bytes, findFrames(output.bytes), (sentence) => output.note(sentence)));
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(output.positionOf(error.position), error.message) : error;
  }
}

/** Printed packets do not name their link type: each gets the first under which it is TCP. */
export function printedFrames(bytes: Uint8Array, starts: readonly number[]): Frame[] {
  const view = viewOf(bytes);
  return starts.map((start, index) => {
    const frames = LINK_TYPES.map((linkType) => ({ linkType, start, end: starts[index + 1] ?? bytes.length }));
    return (
      frames.find((frame) => isWholeSegment(view, frame)) ?? frames.find((frame) => segmentOf(view, frame)) ?? frames[0]
    );
  });
}

/** Ethernet pads a short frame, and may add a checksum. */
const MOST_PADDING = 10;

/** Whether the frame is one TCP packet and no more, which a stream's bytes never are by chance. */
export function isWholeSegment(view: DataView, frame: Frame): boolean {
  const segment = segmentOf(view, frame);
  if (typeof segment !== 'object') return false;
  return (
    segment.end - segment.start === segment.length &&
    segment.end <= frame.end &&
    frame.end - segment.end <= MOST_PADDING
  );
}
