import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { detectProtocol } from '../../src/core/protocols/detect.ts';
import { encodeNibble } from '../../src/core/protocols/nibble/encode.ts';
import { holds } from '../property.ts';
import { anyCommands, command, wire } from './streams.ts';

const hex = (text) => Uint8Array.from(Buffer.from(text.replaceAll(' ', ''), 'hex'));
const BOX = '0096 00A6 0078 0050';

describe('the nibble protocol is recognized', () => {
  it.each([
    ['from a SYNC alone', '|'],
    ['from the end of a shape and a REPAINT', '0A 001E 001E |0001 C'],
    ['from a REPAINT that could be the end of a TEXTO', 'E8B2 |0001 C'],
    ['from two REPAINTs that could be', '1F75E2A4B4E69 |0001 C |0001 C'],
    ['from wrong lengths', `50 |0010 8 ${BOX} |0016 8 ${BOX}`],
    ['from unmasked nibbles', '<50> |0011 8 009<96> 00A<A6> 007<78> 005<50>'],
    ['after a line of text', `<48><69><21>A |0011 8 ${BOX}`],
    ['among padding', `00 ${`|0011 8 ${BOX} ${'0'.repeat(1000)}`.repeat(3)}`],
    ['without any SYNC', `0001 1 0011 8 ${BOX} 0001 C`],
    ['from inside the longest text', `${'41'.repeat(32_000)} |0011 8 ${BOX}`],
  ])('%s', (_, text) => {
    expect(detectProtocol(wire(text))).toBe('nibble');
  });

  it('wherever a dump begins', () => {
    holds(
      fc.property(anyCommands, fc.nat(), (commands, place) => {
        const bytes = encodeNibble([...commands, command('FILL_RECTANGLE', 1, 2, 3, 4)]);
        expect(detectProtocol(bytes.subarray(place % (bytes.length - 21)))).toBe('nibble');
      }),
      500,
    );
  });
});

describe('RFC 493 is recognized', () => {
  it.each([
    ['from one command', '01'],
    ['from small bytes alone', '01 02 0000 0000 04 0101 0101 0a'],
    ['with a CLEAR in its numbers', '01 02 00ff 0000 00 01 01 04 1000 1000 0a'],
    ['with a whole message in its numbers', '02 00ff 0000 00 01 01'],
    ['with a whole message in an escape', `01 0b 01 16 ff00000101 08 ${'00'.repeat(16)} 04 2000 2000 0a`],
    ['with an unknown command', '01 02 d99a ff00 00 63 04 1000 1000'],
    ['cut short', '01 05 00ff 0000 05 00'],
  ])('%s', (_, text) => {
    expect(detectProtocol(hex(text))).toBe('rfc493');
  });

  it('whatever its coordinates', () => {
    const byte = fc.constantFrom(0, 0, 0, 1, 1, 7, 12, 0xff);
    const stroke = fc.tuple(fc.integer({ min: 2, max: 7 }), byte, byte, byte, byte);
    holds(
      fc.property(fc.array(stroke, { size: 'medium' }), (strokes) => {
        expect(detectProtocol(Uint8Array.from([1, ...strokes.flat()]))).toBe('rfc493');
      }),
      1000,
    );
  });
});
