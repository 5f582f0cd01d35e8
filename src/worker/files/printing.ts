import { formatHex } from '../../core/dumps/index.ts';
import { assemble, formatCommand, ListingPrinter } from '../../core/protocols/listing/index.ts';
import type { ProtocolName } from '../../core/protocols/messages.ts';
import type { ProtocolOptions, StreamListener } from '../../core/protocols/protocol.ts';
import { loadProtocol } from '../load-protocol.ts';

/** Lines are gathered into blobs this many at a time, as millions of strings would not fit in memory. */
const LINES_PER_PART = 10_000;

export async function printStream(
  contents: Blob,
  form: 'hex' | 'listing',
  name: ProtocolName,
  options: ProtocolOptions,
): Promise<Blob> {
  const bytes = new Uint8Array(await contents.arrayBuffer());
  if (form === 'hex') return new Blob([formatHex(bytes)], { type: 'text/plain' });
  const protocol = await loadProtocol(name);
  const printer = new ListingPrinter();
  const parts: Blob[] = [];
  const lines: string[] = [];
  const print = (line: string): void => {
    if (lines.push(`${line}\n`) === LINES_PER_PART) parts.push(new Blob([lines.splice(0).join('')]));
  };
  const listener: StreamListener = {
    message(offset, length, code, context) {
      print(printer.message(protocol.dissect(bytes.subarray(offset, offset + length), code, context), offset, context));
    },
    problem: (problem) => print(printer.problem(problem)),
  };
  const decoder = protocol.createDecoder(listener, options);
  decoder.push(bytes);
  for (const problem of decoder.looseEnds()) listener.problem(problem);
  return new Blob([...parts, lines.join('')], { type: 'text/plain' });
}

/** Text to edit an example in: a bare listing, or commented hex where a listing would not give back the very bytes. */
export async function printExample(bytes: Uint8Array, name: ProtocolName): Promise<string> {
  const protocol = await loadProtocol(name);
  const commands = new Map<number, string>();
  const problems = new Map<number, string>();
  const listener: StreamListener = {
    message(offset, length, code, context) {
      const command = protocol.dissect(bytes.subarray(offset, offset + length), code, context);
      commands.set(offset, formatCommand(command, context));
    },
    problem: ({ offset, severity, text }) => problems.set(offset, `${severity}: ${text}`),
  };
  const decoder = protocol.createDecoder(listener);
  decoder.push(bytes);
  const listing = [...commands.values()].join('\n');
  const again = commands.size > 0 ? assemble(listing, { protocol: name }).bytes : [];
  if (again.length === bytes.length && bytes.every((byte, at) => byte === again[at])) return listing;

  for (const problem of decoder.looseEnds()) listener.problem(problem);
  const starts = [...new Set([0, ...commands.keys(), ...problems.keys()])].sort((a, b) => a - b);
  const lines = starts.map((start, index) => {
    const digits = formatHex(bytes.subarray(start, starts.at(index + 1))).replaceAll('\n', ' ');
    const remarks = [commands.get(start), problems.get(start)].filter((remark) => remark !== undefined);
    return [digits.trimEnd(), ...remarks].join('  # ');
  });
  return lines.join('\n');
}
