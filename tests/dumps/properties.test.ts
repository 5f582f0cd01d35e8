import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DUMP_FORMATS, DumpError, readDump } from '../../src/core/dumps/index.ts';
import { holds } from '../property.ts';
import { fixture, FIXTURES, hexOf, read } from './helpers.ts';
import { PASTINGS, PRINTERS } from './printers.ts';

/** Random bytes, runs that tools squeeze, and text that looks like a dump itself. */
const body = fc
  .array(
    fc.oneof(
      fc.uint8Array({ maxLength: 40, size: 'max' }).map((bytes) => [...bytes]),
      fc.tuple(fc.nat(70), fc.constantFrom(0, 0x20, 0x30, 0x2e)).map(([count, byte]) => new Array(count).fill(byte)),
      fc
        .constantFrom('ab cd 12 ', '00  ', '|ff| * ', '# ; // ', '> <', '/* "', '\\x00', '$ ')
        .map((text) => [...Buffer.from(text)]),
    ),
    { maxLength: 8 },
  )
  .map((pieces) => pieces.flat());
/** A stream's start settles the radix, which a few random bytes might not. */
const stream = body.map((rest) => Uint8Array.from([255, 0, 0, 0, 1, 12, 255, 0, 0, 0, 1, 1, ...rest]));

function expectResultOrRefusal(input, format) {
  try {
    const { bytes, notes, text, map } = readDump(input, { format });
    expect(notes.join()).not.toMatch(/\p{Cc}|undefined|NaN/u);
    if (map)
      expect([map.starts.length, map.starts.every((start) => start < text.length)]).toEqual([bytes.length, true]);
  } catch (error) {
    if (!(error instanceof DumpError)) throw error;
    expect(error.message).not.toMatch(/\p{Cc}|undefined|NaN/u);
    if (typeof input === 'string' && format !== 'pcap') expect(error.message).toMatch(/^line \d+, column \d+: \S/);
  }
}

const edits = (piece) => fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(3), piece), { minLength: 1, maxLength: 4 });
function edited(items, changes) {
  const result = [...items];
  for (const [position, count, piece] of changes) result.splice(position % (result.length + 1), count, ...piece);
  return result;
}
const textEdits = edits(
  fc.oneof(
    fc.string({ maxLength: 2 }),
    fc.constantFrom('', '\n', '\n*\n', 'O', '\\', '\u001b[1m', '\u001b]0;', '\x9b', '\0', '…', '```'),
  ),
);
const anyFormat = fc.oneof(fc.constant('auto'), fc.constantFrom(...DUMP_FORMATS.map(({ name }) => name)));

describe.each(Object.entries(PRINTERS))('%s', (_, [format, print]) => {
  test('is detected and read back, however it was pasted', () => {
    holds(
      fc.property(stream, fc.constantFrom(...Object.keys(PASTINGS)), (bytes, pasting) => {
        const dump = readDump(PASTINGS[pasting](print(bytes)));
        expect([dump.format, hexOf(dump.bytes)]).toEqual([format, hexOf(bytes)]);
      }),
      30,
    );
  });

  test('gives back any bytes when its form is chosen', () => {
    holds(
      fc.property(fc.uint8Array({ minLength: 20, maxLength: 80 }), (bytes) => {
        expect(read(print(bytes), { format })).toBe(hexOf(bytes));
      }),
      15,
    );
  });

  test('ends in a result or a refusal when it is damaged', () => {
    holds(
      fc.property(stream, textEdits, anyFormat, (bytes, changes, chosen) => {
        expectResultOrRefusal(edited(print(bytes), changes).join(''), chosen);
      }),
      30,
    );
  });
});

test.each(readdirSync(FIXTURES).filter((name) => name.endsWith('.txt')))(
  "a real tool's output ends in a result or a refusal when it is damaged: %s",
  (name) => {
    const text = String(fixture(name));
    holds(
      fc.property(textEdits, anyFormat, (changes, format) =>
        expectResultOrRefusal(edited(text, changes).join(''), format),
      ),
      8,
    );
  },
);

test('a damaged listing ends in a result or a refusal', () => {
  const listing = 'ERASE\nMOVEA -0.25 0.1\nTEXT "hello"\nENDPIC\n';
  holds(
    fc.property(textEdits, anyFormat, (changes, format) =>
      expectResultOrRefusal(edited(listing, changes).join(''), format),
    ),
  );
});

test.each(['nibble.pcap', 'nibble.pcapng', 'nibble.bin'])('a damaged %s ends in a result or a refusal', (name) => {
  const file = fixture(name);
  const overwrites = fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), { maxLength: 12 });
  holds(
    fc.property(overwrites, fc.option(fc.nat(file.length)), anyFormat, (changes, length, format) => {
      const damaged = Uint8Array.from(file);
      for (const [position, byte] of changes) damaged[position] = byte;
      expectResultOrRefusal(damaged.subarray(0, length ?? undefined), format);
    }),
    200,
  );
});

test('an RFC 493 stream of nothing but printable text is raw', () => {
  holds(
    fc.property(fc.string({ minLength: 32, maxLength: 126 }), fc.constantFrom([], [10], [13, 100]), (text, tail) => {
      expect(readDump(Uint8Array.from([9, text.length, ...Buffer.from(text), ...tail])).format).toBe('raw');
    }),
  );
});
