import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { holds } from '../property.ts';

const { createWorkstation, EncodingError, nibble, rfc493 } = library;
const LINE = { command: 'DRAW_LINE', args: { x1: 0, y1: 0, x2: 45, y2: 100 } };

test('it exports what its page lists, and no more', () => {
  expect(Object.keys(library).sort()).toEqual(['EncodingError', 'createWorkstation', 'nibble', 'rfc493']);
});

test('decoded messages can be encoded again', () => {
  const bytes = nibble.encode([LINE]);
  expect(nibble.decode(bytes)).toEqual([{ kind: 'message', offset: 0, length: 22, ...LINE }]);
  expect(nibble.encode(nibble.decode(bytes))).toEqual(bytes);
});

test('a mistake is a record when decoding, and an error when encoding', () => {
  expect(nibble.decode(nibble.encode([LINE]).subarray(0, 9))).toMatchObject([{ kind: 'problem', severity: 'error' }]);
  expect(() => nibble.encode([{ ...LINE, args: {} }])).toThrow(EncodingError);
  expect(() => nibble.decode('FF 00')).toThrow('Uint8Array');
});

test('RFC 493 takes other codes', () => {
  const options = { codes: { NULL: 99 } };
  expect([...rfc493.encode([{ command: 'NULL', args: {} }], options)]).toEqual([99]);
  expect(rfc493.decode(Uint8Array.of(99), options)).toMatchObject([{ command: 'NULL' }]);
});

test('any two chunks give the records of the whole', () => {
  const pieces = fc.oneof(fc.constant([...nibble.encode([LINE])]), fc.array(fc.nat(11)));
  holds(
    fc.property(fc.constantFrom(nibble, rfc493), fc.array(pieces), fc.nat(60), (codec, parts, cut) => {
      const bytes = Uint8Array.from(parts.flat());
      const decoder = codec.createDecoder();
      const records = [decoder.push(bytes.subarray(0, cut)), decoder.push(bytes.subarray(cut)), decoder.end()];
      expect(records.flat()).toEqual(codec.decode(bytes));
    }),
  );
});

test('a workstation runs by itself, an hour in no time', async () => {
  const lines = [];
  const { sys, print } = createWorkstation({ print: (line) => lines.push(line) });
  await sys.wait(3_600_000);
  print('awake', 1);
  expect(lines).toEqual(['awake 1']);
  expect(() => createWorkstation({ device: 'vga' })).toThrow('qdss, qdss4, qvss');
});
