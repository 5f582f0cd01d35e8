import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  assemble,
  formatCommand,
  ListingError,
  ListingPrinter,
  looksLikeListing,
} from '../../src/core/protocols/listing/index.ts';
import { NIBBLE_COMMANDS } from '../../src/core/protocols/nibble/commands.ts';
import { dissectNibble } from '../../src/core/protocols/nibble/dissect.ts';
import { encodeNibble } from '../../src/core/protocols/nibble/encode.ts';
import { encode } from '../../src/core/protocols/rfc493/encoder.ts';
import { holds } from '../property.ts';
import { commands, latin1, mutated } from '../rfc493/arbitraries.ts';
import { decode, hex } from '../rfc493/decoding.ts';

const nibbleCommands = fc.array(
  fc.oneof(
    ...NIBBLE_COMMANDS.map(({ name, parameters }) => {
      const args = parameters.map(({ name, kind, nibbles }) => [
        name,
        kind === 'text' ? latin1 : fc.nat(16 ** nibbles - 1),
      ]);
      return fc.record({ command: fc.constant(name), args: fc.record<never>(Object.fromEntries(args)) });
    }),
  ),
);

function print(bytes) {
  const printer = new ListingPrinter();
  const { messages, problems } = decode(bytes);
  const lines = messages.map((message) => printer.message(message, message.offset, message.context));
  return [...lines, ...problems.map((problem) => printer.problem(problem))].join('\n');
}

describe('assembling', () => {
  it('gives the bytes, the protocol, and where each command lies', () => {
    const text = '# a box\r\n  fill_rectangle 10, 10, 0x50, 40 // here\nREPAINT';
    const { protocol, bytes, spans } = assemble(text);
    expect(protocol).toBe('nibble');
    expect(bytes).toEqual(hex('ff00000101 08 0000000a 0000000a 00000500 00000208 ff00000001 0c'));
    expect(spans.map(({ offset, length, start, end }) => [offset, length, text.slice(start, end)])).toEqual([
      [0, 22, 'fill_rectangle 10, 10, 0x50, 40'],
      [22, 6, 'REPAINT'],
    ]);
  });

  it.each([
    ['MOVEA -0.25 0.1', '02 e000 0ccd'],
    ['MOVER 1/4 −.5e0', '03 2000 c000'],
    ['SUBHED part', '0f 04 50415254 01 c0'],
    ['INSTF A scale 0.25 rotate -90deg', '15 01 41 06 28 c000 ff 4000'],
    ['TEXT "#\\"\\r\\x07" ; not this', '08 04 23 22 0d 07'],
    ['```\nTEXT “a”\n```', '08 01 61'],
    ['SETDLN 1\nDOTA 0.25 0', '1c 01 06 20 00'],
  ])('reads %j', (text, bytes) => {
    expect(assemble(text).bytes).toEqual(hex(bytes));
  });

  it('continues a stream at its data length and with its codes', () => {
    expect(assemble('DOTA 0.25 0', { dataLength: 1, codes: { DOTA: 200 } }).bytes).toEqual(hex('c8 20 00'));
  });

  it.each([
    ['CLEAR\nFILL_RECTANGEL 1 2 3 4', 2, 1, /nearest name is FILL_RECTANGLE/],
    ['  MOVA 0 0', 1, 3, /nearest name is MOVEA/],
    ['ERASE\n\nCLEAR', 3, 1, /belongs to the nibble protocol/],
    ['MOVEA 0.1', 1, 10, /number for y.*MOVEA x y/],
    ['MOVEA 0.1 O.2', 1, 11, /found "O.2"/],
    ['MOVEA 0 0 0', 1, 11, /end of the line/],
    ['MOVEA 100 0', 1, 1, /-1 to just under 1/],
    ['MOVEA 1/0 0', 1, 7, /finite/],
    ['SET_DRAWING_COLOR 256 0 0', 1, 1, /red/],
    ['TEXT hello', 1, 6, /double quotes/],
    ['TEXT "hello', 1, 6, /closing quote/],
    ['TEXT "a\\q"', 1, 8, /backslash/],
    ['TEXT "€"', 1, 1, /one byte/],
    ['INSTF A ROTAT 0.1', 1, 9, /such as ROTATE/],
    ['INSTF A AT 0 0 AT 0 0', 1, 16, /twice/],
    ['INSTF A SCALE 1e60', 1, 1, /2\^127/],
  ])('refuses %j at its line and column', (text, line, column, message) => {
    expect(() => assemble(text)).toThrow(expect.objectContaining({ name: 'ListingError', line, column }));
    expect(() => assemble(text)).toThrow(new RegExp(`^line ${line}\\b.*${message.source}`));
  });
});

describe('printing', () => {
  it('indents definitions, and keeps numbers short and controls harmless', () => {
    expect(print(hex('0f014101c0 02e0000ccd 08021b9b 10')).split('\n')).toEqual([
      'SUBHED A SIMPLE FULL                        # 0',
      '  MOVEA -0.25 0.1                           # 5',
      '  TEXT "\\x1B\\x9B"                           # 10',
      'SUBEND                                      # 14',
      expect.stringMatching(/^# warning at offset 10 \(not-ascii\): TEXT/),
    ]);
  });
});

describe('telling a listing from a dump', () => {
  it.each([
    'REPAINT',
    '# ff 00 00 00 01 01\nclear',
    'FILL_RECTANGEL 10 10 80 40',
    'SET_PIXL 10 10 255 0 0',
    'SET_PIXEL 10 10 255 0 0 0',
    'SET_DRAWING_COLOR 0xff 0x00 0x00',
    'SET_DRAWING_COLOR 00 64 00\nFILL_RECTANGLE 10 10 80 40',
    'CLEAR\nCIRCLE 1 2 3',
    'MOVA -0.25 0.1',
    'DRAW_STRING 1 1 "ff 00 00 00 01 01"',
    'INSTF A AFFINE -1 0 0 1 0 0',
  ])('%j is a listing', (text) => {
    expect(looksLikeListing(text)).toBe(true);
  });

  it.each([
    '',
    'ff 00 00 00 01 01',
    'dada face',
    'CLEAR ff 00 00 00 01 01',
    'CLEAR 255 0 0 0 1 1',
    'CLEAR ff0000000101',
    'CLEAR: ff 00 00 00 01 01',
    'clear -> 0xFF, 0x00, 0x00, 0x00, 0x01, 0x01',
    'CLEAR\nREPAINT\nsent: ff 00 00 00 01 01',
    'ERASE\n01',
    'ERASE 01\nMOVEA 02 10 00 20 00',
    'CLEAR\n/wAAAAEB',
    '00000000: ff00 0000 0101  ......',
  ])('%j is not', (text) => {
    expect(looksLikeListing(text)).toBe(false);
  });
});

describe('properties', () => {
  it('gives back the bytes of an RFC 493 stream in its shortest form', () => {
    holds(
      fc.property(commands, (sent) => {
        const bytes = encode(sent);
        expect(assemble(print(bytes)).bytes).toEqual(bytes);
        expect(looksLikeListing(print(bytes))).toBe(sent.length > 0);
      }),
    );
  });

  it('gives back the commands of a damaged one', () => {
    const damaged = mutated(
      commands.map((sent) => encode(sent)),
      fc.nat(255),
    ).map((values) => Uint8Array.from(values));
    holds(
      fc.property(damaged, (bytes) => {
        expect(decode(assemble(print(bytes)).bytes).commands).toEqual(decode(bytes).commands);
      }),
    );
  });

  it('gives back every floating number, normalized or not', () => {
    const exponent = fc.oneof(fc.constantFrom(127, 128, 129), fc.nat(255));
    const byte = fc.oneof(fc.constantFrom(0, 1, 127, 128, 255), fc.nat(255));
    holds(
      fc.property(exponent, byte, byte, (...floating) => {
        const bytes = Uint8Array.of(21, 1, 65, 4, 8, ...floating);
        expect(decode(assemble(print(bytes)).bytes).commands).toEqual(decode(bytes).commands);
      }),
      500,
    );
  });

  it('gives back the bytes of a nibble stream', () => {
    holds(
      fc.property(nibbleCommands, (sent) => {
        const messages = sent.map((command) => encodeNibble([command]));
        const text = messages.map((message) => formatCommand(dissectNibble(message, message[5]))).join('\n');
        expect(assemble(text).bytes).toEqual(encodeNibble(sent));
        expect(looksLikeListing(text)).toBe(sent.length > 0);
      }),
    );
  });

  it('assembles a damaged listing or names one of its lines', () => {
    const listings = fc.oneof(
      commands.map((sent) => print(encode(sent))),
      nibbleCommands.map((sent) => sent.map((command) => formatCommand(command)).join('\n')),
    );
    holds(
      fc.property(mutated(listings, fc.constantFrom(...'"\\ \n-.e9xu{#/€\x1b\ud800')), (characters) => {
        const text = characters.join('');
        looksLikeListing(text);
        try {
          assemble(text);
        } catch (error) {
          expect(error).toBeInstanceOf(ListingError);
          expect(error.line).toBeLessThanOrEqual(text.split('\n').length);
          expect(error.message).not.toMatch(/\p{Cc}/u);
        }
      }),
      300,
    );
  });
});
