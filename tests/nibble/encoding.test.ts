import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dissectNibble } from '../../src/core/protocols/nibble/dissect.ts';
import { encodeNibble } from '../../src/core/protocols/nibble/encode.ts';
import { dissectReply, encodeFileReply, encodeMouseReply } from '../../src/core/protocols/nibble/replies.ts';
import { holds } from '../property.ts';
import { anyCommands, command, decode, wire } from './streams.ts';

describe('encoding', () => {
  it("gives the specification's line", () => {
    expect(encodeNibble([command('DRAW_LINE', 0, 0, 45, 100)])).toEqual(wire('|0011 D 0000 0000 002D 0064'));
  });

  it('then decoding gives back the commands, with fields that cover every byte', () => {
    holds(
      fc.property(anyCommands, (commands) => {
        const bytes = encodeNibble(commands);
        const decoded = decode([bytes]).messages.map(({ offset, length, command }) => {
          const { fields, ...rest } = dissectNibble(bytes.subarray(offset, offset + length), command);
          expect(fields.reduce((end, field) => (field.offset === end ? end + field.length : NaN), 0)).toBe(length);
          return rest;
        });
        expect(decoded).toEqual(commands);
      }),
    );
  });

  it('carries the longest text', () => {
    const bytes = encodeNibble([command('DRAW_STRING', 1, 20, 'x'.repeat(32763))]);
    expect(decode([bytes.subarray(0, 9), bytes.subarray(9)]).events).toEqual([
      { offset: 0, length: 65540, command: 5 },
    ]);
  });

  it.each([
    [{ command: 'FILL', args: {} }, 'no command FILL'],
    [command('FILL_OVAL', -2, 0, 1, 1), 'x must be a whole number from 0 to 65535, not -2'],
    [command('SET_DRAWING_COLOR', 0, 256, 0), 'green must be a whole number from 0 to 255'],
    [command('DRAW_LINE', 0, 0.5, 1, 1), 'y1 must be a whole number'],
    [command('DRAW_LINE', 0, 0, 1), 'y2 is missing'],
    [{ command: 'CLEAR', args: { x: 1 } }, 'no argument x'],
    [command('DRAW_STRING', 0, 0, 7), 'must be a string'],
    [command('DRAW_STRING', 0, 0, '5 €'), '"€", which is not in Latin-1'],
    [command('DRAW_STRING', 0, 0, 'x'.repeat(32764)), 'at most 32763'],
  ])('refuses what the protocol cannot carry (%#)', (bad, reason) => {
    const refusal = expect.objectContaining({ index: 1, message: expect.stringContaining(reason) });
    expect(() => encodeNibble([command('CLEAR'), bad])).toThrow(refusal);
  });
});

describe('dissection', () => {
  it('shows controls as escapes, negative readings and ignored nibbles', () => {
    const { fields } = dissectNibble(wire('|000E 5 FFFE 0010 1B 9B 4'), 5);
    expect(fields.slice(3).map(({ text }) => text)).toEqual(['65534 (-2 if signed)', '16', '"\\x1B\\x9B"', 'ignored']);
  });
});

describe('replies', () => {
  it("send the mouse with two's complement outside the canvas", () => {
    const bytes = encodeMouseReply('MOUSE_RELEASE', 3, -2, 300);
    expect(bytes).toEqual(wire('|000A 2 3 FFFE 012C'));
    expect(dissectReply(bytes)).toMatchObject({ command: 'MOUSE_RELEASE', args: { button: 3, x: -2, y: 300 } });
  });

  it('send a path as the bytes of its UTF-8', () => {
    expect(encodeFileReply('/é %')).toEqual(wire('|000B A 2F C3 A9 20 25'));
    expect(dissectReply(encodeFileReply('/tmp/a.txt')).args).toEqual({ path: '/tmp/a.txt' });
  });
});
