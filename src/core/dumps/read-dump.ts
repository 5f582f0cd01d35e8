import { strToU8 } from 'fflate';
import { looksLikeListing } from '../protocols/listing/index.ts';
import { framesOf, isCapture } from './captures/files.ts';
import { keepClientBytes, readCapture } from './captures/read-capture.ts';
import type { Dump, DumpOptions } from './dump.ts';
import { DumpError, placeOf, Refusal } from './errors.ts';
import { readAnyForm, READERS, type TextFormatName } from './forms.ts';
import { readListing } from './listing.ts';
import { Output } from './output.ts';
import { sniff } from './sniff.ts';
import { looksLikeString, readStrings } from './strings.ts';
import { decodeText } from './text/encoding.ts';
import { Paste } from './text/paste.ts';
import { SAMPLE_LENGTH } from './text/scan.ts';

/** The longest text that is read, in characters, or in bytes for a file. */
export const MAX_DUMP_TEXT_LENGTH = 256 * 2 ** 20;

/** In spaced hex, the commonest form. */
const CHARACTERS_A_BYTE = 3;

/** Reads a dump in any form. Throws a `DumpError` for input that cannot be read with certainty. */
export function readDump(input: Uint8Array | string, options: DumpOptions = {}): Dump {
  const { format = 'auto' } = options;
  const kind = format === 'auto' && typeof input !== 'string' ? sniff(input) : undefined;
  const toBytes = (): Uint8Array => (typeof input === 'string' ? strToU8(input) : input);
  if (format === 'raw' || kind === 'raw') return { format: 'raw', bytes: toBytes(), notes: [] };
  if (format === 'pcap' || kind === 'capture') return readCapture(toBytes());
  if (input.length > MAX_DUMP_TEXT_LENGTH) {
    throw new DumpError(
      `the text is longer than the limit of ${MAX_DUMP_TEXT_LENGTH / 2 ** 20} MiB; use the raw bytes`,
    );
  }
  const text = typeof input === 'string' ? input : decodeText(input);
  const paste = new Paste(text);
  try {
    if (format === 'listing' || (format === 'auto' && looksLikeListing(paste.text.slice(0, SAMPLE_LENGTH)))) {
      return readListing(text, paste, options);
    }
    return readText(text, paste, format);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new DumpError(error.message, placeOf(text, Math.min(paste.originalPosition(error.position), text.length)));
  }
}

function readText(text: string, paste: Paste, chosen: TextFormatName | 'auto'): Dump {
  const output = new Output(text.length / CHARACTERS_A_BYTE);
  let format = chosen;
  if (format === 'auto') format = readAnyForm(paste.text, output, paste.commands);
  else READERS[format](paste.text, output, paste.commands);
  if (
    output.length === 0 &&
    (chosen === 'auto' || chosen === 'string') &&
    looksLikeString(paste.withCommands.slice(0, SAMPLE_LENGTH))
  ) {
    // The bytes are in the command itself, as in printf '\xff' | nc.
    readStrings(paste.withCommands, output);
    format = 'string';
  }
  const first = paste.withCommands.search(/\S/);
  if (output.length === 0 && first >= 0) throw new Refusal(first, 'found no bytes: expected hex, a dump, or a listing');
  if (isCapture(output.bytes)) keepClientBytes(output, framesOf);
  if (paste.unfenced !== undefined) output.note('bytes outside the code fences were skipped.', paste.unfenced);
  return {
    format,
    bytes: output.bytes.slice(),
    notes: output.notes(paste.text),
    text,
    map: paste.restore(output.sourceMap()),
  };
}
