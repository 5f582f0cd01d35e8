import { looksLikeBase64, readBase64 } from './base64.ts';
import { keepClientBytes, printedFrames } from './captures/read-capture.ts';
import type { DumpFormatName } from './dump.ts';
import { looksLikeFollow, readFollow } from './follow.ts';
import { looksLikeArray, readArrays } from './numbers/arrays.ts';
import { readNumbers } from './numbers/numbers.ts';
import type { Output } from './output.ts';
import { looksLikeStrace, readStrace } from './strace.ts';
import { looksLikeString, readStrings } from './strings.ts';
import { looksLikeTable, readTable } from './tables/table.ts';
import {
  holdsPackets,
  looksLikeGdb,
  looksLikeHexyl,
  looksLikeTcpdump,
  readGdb,
  readHexyl,
  readPackets,
} from './tables/tools.ts';
import { blankReceived } from './text/direction.ts';
import { SAMPLE_LENGTH } from './text/scan.ts';

export type TextFormatName = Exclude<DumpFormatName, 'raw' | 'pcap' | 'listing'>;

/** `commands` are the command lines that were pasted with the text. */
type Reader = (text: string, output: Output, commands: string) => unknown;

export const READERS: Readonly<Record<TextFormatName, Reader>> = {
  hex: (text, output) => readNumbers(text, output, 16),
  decimal: (text, output) => readNumbers(text, output, 10),
  octal: (text, output) => readNumbers(text, output, 8),
  binary: (text, output) => readNumbers(text, output, 2),
  array: readArrays,
  string: readStrings,
  base64: readBase64,
  table: (text, output, commands) => readTable(blankReceived(text, output), output, { commands }),
  'table-be': (text, output) => readTable(text, output, { littleEndian: false }),
  'table-le': (text, output) => readTable(text, output, { littleEndian: true }),
  hexyl: readHexyl,
  gdb: readGdb,
  strace: readStrace,
  follow: readFollow,
  tcpdump: readPackets,
};

/** The forms with the surest signs come first. Tables come before the forms that a text column could pass for. */
const SIGNS: readonly (readonly [TextFormatName, (sample: string) => boolean])[] = [
  ['strace', looksLikeStrace],
  ['follow', looksLikeFollow],
  ['tcpdump', looksLikeTcpdump],
  ['hexyl', looksLikeHexyl],
  ['gdb', looksLikeGdb],
  ['table', looksLikeTable],
  ['array', looksLikeArray],
  ['string', looksLikeString],
  ['base64', looksLikeBase64],
];

const RADIX_FORMATS: Readonly<Record<number, TextFormatName>> = { 2: 'binary', 8: 'octal', 10: 'decimal', 16: 'hex' };

/** Reads a text in the form that it shows signs of, or else as numbers, and returns that form. */
export function readAnyForm(text: string, output: Output, commands: string): TextFormatName {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const format = SIGNS.find(([, looksLike]) => looksLike(sample))?.[0];
  if (format === undefined) return RADIX_FORMATS[readNumbers(text, output)];
  if (format !== 'table') {
    READERS[format](text, output, commands);
    return format;
  }
  const sections = readTable(blankReceived(text, output), output, { commands });
  if (!holdsPackets(output.bytes, sections)) return format;
  output.forgetNotes();
  keepClientBytes(output, (bytes) => printedFrames(bytes, sections));
  return 'tcpdump';
}
