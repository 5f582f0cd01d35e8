import { strFromU8, strToU8 } from 'fflate';
import type { Dump, DumpOptions } from './dump.ts';
import { DumpError, placeOf, quote } from './errors.ts';
import { sniff } from './sniff.ts';

export const MAX_DUMP_TEXT_LENGTH = 256 * 2 ** 20;

/** Reads a dump. Throws a `DumpError` for input that it cannot read. */
export function readDump(input: Uint8Array | string, { format = 'auto' }: DumpOptions = {}): Dump {
  if (format === 'raw' || (format === 'auto' && typeof input !== 'string' && sniff(input) === 'raw')) {
    return { format: 'raw', bytes: typeof input === 'string' ? strToU8(input) : input, notes: [] };
  }
  const text = typeof input === 'string' ? input : strFromU8(input);
  const bytes: number[] = [];
  const starts: number[] = [];
  for (const { 1: digits, 2: other, 0: token, index } of text.matchAll(/(?:0x)?([\da-f]{2})|([^\s,])/gi)) {
    if (other) throw new DumpError(`${quote(other)} is not part of a hex byte`, placeOf(text, index));
    bytes.push(parseInt(digits, 16));
    starts.push(index + token.length - 2);
  }
  const map = { starts: Uint32Array.from(starts), lengths: new Uint16Array(starts.length).fill(2) };
  return { format: 'hex', bytes: Uint8Array.from(bytes), notes: [], text, map };
}
