import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDump } from '../../src/core/dumps/index.ts';
import { holds } from '../property.ts';
import { fixture, hexOf, read, refusalOf } from './helpers.ts';
import { ACK, ethernet, FIN, ipv4, ipv6, LINKS, pcap, pcapng, SYN, tcp } from './packets.ts';
import { PRINTERS } from './printers.ts';

const frame = (segment) => ethernet(ipv4(tcp(segment)));
const opening = frame({ sequence: 99, flags: SYN });
const data = (offset, ...payload) => frame({ sequence: 100 + offset, payload });

test('any link, address family, file layout and order of segments gives what the client sent', () => {
  const capture = fc.record({
    pieces: fc.array(fc.uint8Array({ minLength: 1, maxLength: 20 }), { minLength: 1, maxLength: 8 }),
    order: fc.array(fc.nat(), { minLength: 16, maxLength: 16 }),
    first: fc.constantFrom(0, 12345, 2 ** 31 - 9, 2 ** 32 - 9),
    link: fc.constantFrom(...Object.values(LINKS)),
    ip: fc.constantFrom(ipv4, ipv6),
    file: fc.constantFrom(pcap, pcapng),
    littleEndian: fc.boolean(),
    nanoseconds: fc.boolean(),
    port: fc.constantFrom(7777, 60000),
  });
  holds(
    fc.property(capture, ({ pieces, order, first, link: [linkType, wrap], ip, file, port, ...layout }) => {
      const stream = pieces.flatMap((piece) => [...piece]);
      let offset = 0;
      const ranges = pieces.flatMap(({ length }) => [
        [offset, (offset += length)],
        [Math.max(0, offset - 3), offset + 2],
      ]);
      const segments = ranges
        .map(([start, end], index) => ({
          sequence: first + 1 + start,
          payload: stream.slice(start, end),
          to: port,
          rank: order[index],
        }))
        .sort((a, b) => a.rank - b.rank);
      const reply = { sequence: 5, acknowledgment: first + 1, payload: [255, 0, 0, 0, 1, 12], from: port, to: 50000 };
      const frames = [{ sequence: first, flags: SYN, to: port }, reply, ...segments].map((segment) =>
        wrap(ip(tcp(segment))),
      );
      expect(read(file(frames, { linkType, ...layout }))).toBe(hexOf(stream));
    }),
  );
});

test('the stream to a graphics port is chosen, and the others are mentioned', () => {
  const other = frame({ sequence: 1, payload: [1, 1, 1, 1, 1], from: 40000, to: 80 });
  const { bytes, notes } = readDump(pcap([other, opening, data(0, 1, 10)]));
  expect(hexOf(bytes)).toBe('010a');
  expect(notes.join(' ')).toMatch(/127.0.0.1:7777.*1 other TCP stream/);
});

test('a capture that is itself printed as hex is read as a capture', () => {
  expect(read(PRINTERS.xxd[1](fixture('nibble.pcap')))).toBe(hexOf(fixture('nibble.bin')));
});

test.each([
  ['a gap', [opening, data(0, 1, 2), data(4, 5)], /packet 3 shows that 2 bytes followed the first 2/],
  ['a lost first segment', [opening, data(2, 5)], /a packet is missing/],
  ['a lost last segment', [opening, data(0, 1), frame({ sequence: 104, flags: FIN | ACK })], /a packet is missing/],
  [
    'a lost segment that was acknowledged',
    [opening, data(0, 1), frame({ sequence: 1, acknowledgment: 109, from: 7777, to: 50000 })],
    /a packet is missing/,
  ],
  [
    'a cut packet',
    [opening, data(0, ...new Array(30).fill(1)).slice(0, 64)],
    /packet 2 is cut short: it has 10 of its 30 bytes/,
  ],
  ['no data', [opening], /carries TCP data/],
])('%s is refused', (_, frames, reason) => {
  expect(refusalOf(pcap(frames)).message).toMatch(reason);
});

test.each([pcap, pcapng])('a file that ends within a packet is refused', (file) => {
  expect(refusalOf(file([opening, data(0, 1)]).slice(0, -5)).message).toMatch(/cut short/);
});

test.each(['nibble.tcpdump-X.txt', 'nibble.tshark-x-P.txt'])('%s without its rows of hex is refused', (name) => {
  const summaries = String(fixture(name)).replace(/^\s*(?:0x)?0\w{3}:? .*\n/gm, '');
  expect(refusalOf(summaries).message).toMatch(/^line 1, column 1: no packet shows its bytes/);
});

test('a compressed capture is refused, not drawn', () => {
  expect(refusalOf(gzipSync(fixture('nibble.pcapng'))).message).toMatch(/gunzip/);
});
