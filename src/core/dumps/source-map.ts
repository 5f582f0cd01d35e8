/** For each byte, the characters that gave it. Several bytes may share them, as those of an octal word do. */
export interface SourceMap {
  readonly starts: Uint32Array;
  readonly lengths: Uint16Array;
}

/** From `start` up to, but without, `end`. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** A dump that was read from text. */
interface MappedText {
  readonly text: string;
  readonly map: SourceMap;
}

const BETWEEN_BYTES = /^(?:[^\S\r\n]|[,:-])*$/;

/** Where `length` bytes from `offset` stand in the text, in the text's order. Neighbors on a line are joined. */
export function textRangesOf({ text, map }: MappedText, offset: number, length: number): TextRange[] {
  const ranges: { start: number; end: number }[] = [];
  const add = (start: number, end: number): void => {
    const last = ranges.at(-1);
    if (last && start >= last.start && BETWEEN_BYTES.test(text.slice(last.end, start))) {
      last.end = Math.max(last.end, end);
    } else ranges.push({ start, end });
  };
  const stop = Math.min(offset + length, map.starts.length);
  for (let index = Math.max(offset, 0); index < stop; index++) {
    add(map.starts[index], map.starts[index] + map.lengths[index]);
  }
  // Little-endian words and reordered packets leave the ranges out of order.
  for (const { start, end } of ranges.splice(0).sort((a, b) => a.start - b.start)) add(start, end);
  return ranges;
}

/** The offset of the first byte that the character at `position` gave, if it gave any. */
export function byteAt({ map }: MappedText, position: number): number | undefined {
  const { starts, lengths } = map;
  for (let index = 0; index < starts.length; index++) {
    if (starts[index] <= position && position < starts[index] + lengths[index]) return index;
  }
  return undefined;
}

/** The text that was not taken as data, as pairs of start and end, in order. Mere separators are not listed. */
export function ignoredRanges({ text, map }: MappedText): Uint32Array {
  const taken = new Uint8Array(text.length);
  for (let index = 0; index < map.starts.length; index++) {
    const start = map.starts[index];
    const end = start + map.lengths[index];
    if (taken[start] && taken[end - 1]) continue;
    for (let position = start; position < end; position++) taken[position] = 1;
  }
  const pairs: number[] = [];
  for (let position = 0; position < text.length; position++) {
    if (taken[position] || isSeparator(text[position])) continue;
    const start = position;
    let end = position;
    for (; position < text.length && !taken[position]; position++) {
      if (text[position] > ' ') end = position + 1;
    }
    if (end > start) pairs.push(start, end);
  }
  return Uint32Array.from(pairs);
}

function isSeparator(character: string): boolean {
  return character <= ' ' || character === ',' || character === ':' || character === '\u00a0';
}
