import { expect, test } from 'vitest';
import { byteAt, formatHex, ignoredRanges, readDump, textRangesOf } from '../../src/core/dumps/index.ts';
import { fixture } from './helpers.ts';

const textsOf = (dump, offset, length) =>
  textRangesOf(dump, offset, length).map(({ start, end }) => dump.text.slice(start, end));

function ignoredTexts(dump) {
  const pairs = ignoredRanges(dump);
  return Array.from({ length: pairs.length / 2 }, (_, index) =>
    dump.text.slice(pairs[index * 2], pairs[index * 2 + 1]),
  );
}

test('bytes lead to their digits, and digits to their byte', () => {
  const dump = readDump('$ xxd a\n00000000: 0102 0304  ....\n00000004: 6162       ab\n');
  expect(textsOf(dump, 1, 4)).toEqual(['02 0304', '61']);
  expect(byteAt(dump, dump.text.indexOf('62'))).toBe(5);
  expect(byteAt(dump, dump.text.indexOf('ab'))).toBeUndefined();
  expect(ignoredTexts(dump)).toEqual(['$ xxd a\n00000000:', '....\n00000004:', 'ab']);
});

test('the bytes of a little-endian word are its halves, right to left', () => {
  const dump = readDump('0000000 0201 0403\n0000004');
  expect(textsOf(dump, 0, 1)).toEqual(['01']);
  expect(textsOf(dump, 0, 4)).toEqual(['0201 0403']);
});

test('repeated rows lead to their star', () => {
  expect(textsOf(readDump('00000000  01 02  |..|\n*\n00000006'), 2, 4)).toEqual(['*']);
});

test('positions count what pasting added', () => {
  expect(textsOf(readDump('\ufeff> \u001b[1mff\u001b[0m 0\u200b1\r\n> 0c'), 0, 3)).toEqual(['ff', '0\u200b1', '0c']);
});

test("a packet's payload leads past its headers", () => {
  expect(textsOf(readDump(fixture('nibble.tcpdump-X.txt')), 0, 4)).toEqual(['ff00 0000']);
});

test("a listing's bytes lead to their command", () => {
  const dump = readDump('CLEAR # first\nREPAINT');
  expect(textsOf(dump, 7, 2)).toEqual(['REPAINT']);
  expect(ignoredTexts(dump)).toEqual(['# first']);
});

test('hex is printed sixteen bytes a line', () => {
  expect(formatHex(new Uint8Array(17).fill(171))).toBe(`${'AB '.repeat(15)}AB\nAB\n`);
});
