import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '../../src/core/protocols/listing/index.ts';
import { holds } from '../property.ts';
import {
  color,
  command,
  fill,
  joined,
  laborious,
  NIBBLE,
  nibbles,
  pictureOf,
  REPAINT,
  RFC_493,
  rowsOf,
  TOO_SHORT,
  workstation,
} from './kit.ts';

const small = fc.nat(120);
const nibbleParts = fc.oneof(
  fc.tuple(small, small, small).map((rgb) => nibbles(color(...rgb))),
  fc.tuple(small, small, small, small).map((box) => nibbles(fill(...box))),
  fc.record({ x1: small, y1: small, x2: small, y2: small }).map((ends) => nibbles(command('DRAW_LINE', ends))),
  fc.record({ red: small, green: small, blue: small }).map((rgb) => nibbles(command('SET_BACKGROUND_COLOR', rgb))),
  fc.constantFrom(nibbles(REPAINT), nibbles(command('CLEAR')), TOO_SHORT, Uint8Array.of(0x41)),
);

const fraction = fc.integer({ min: -16, max: 15 }).map((steps) => steps / 64);
const stroke = fc.tuple(fc.constantFrom('MOVEA', 'DRAWA', 'DRAWR'), fraction, fraction).map((words) => words.join(' '));
const name = fc.constantFrom('"A"', '"B"');
const rfcParts = fc
  .oneof(
    { arbitrary: stroke, weight: 3 },
    fc.constantFrom('ERASE', 'ENDPIC', 'DELAY', 'NODELAY', 'LINMOD 1', 'LINMOD 0', 'SETINT 200', 'TEXT "hi"'),
    fc.tuple(name, stroke, stroke).map(([name, a, b]) => `SUBHED ${name} simple\n${a}\n${b}\nSUBEND`),
    name.map((name) => `INSTS ${name}`),
  )
  .map((text) => assemble(text, { protocol: 'rfc493' }).bytes);

test.each([
  [NIBBLE, nibbleParts],
  [RFC_493, rfcParts],
])('seeking to message n equals playing n messages, and repeats no row (%#)', (protocol, parts) => {
  const [seeker, fresh] = [workstation(), workstation()];
  const options = { size: 128 };
  const targets = fc.array(fc.nat(), { minLength: 4, maxLength: 4 });
  holds(
    fc.property(fc.array(parts, { minLength: 8, maxLength: 25 }), targets, fc.boolean(), (pieces, targets, dense) => {
      const bytes = joined(...pieces);
      const stream = seeker.send(seeker.open({ protocol: dense ? laborious(protocol) : protocol, options }), bytes);
      const [rows, picture] = [rowsOf(stream), pictureOf(stream)];
      for (const target of targets) {
        const position = target % (stream.counts.messages + 1);
        const played = fresh.send(
          fresh.open({ protocol, options }),
          bytes.subarray(0, stream.transcript.offsetAfter(position)),
        );
        stream.seek(position);
        expect(played.counts.messages).toBe(position);
        expect(pictureOf(seeker.run(stream)).equals(pictureOf(played))).toBe(true);
        played.close();
      }
      stream.follow();
      expect(pictureOf(seeker.run(stream)).equals(picture)).toBe(true);
      expect(rowsOf(stream)).toEqual(rows);
      stream.close();
    }),
    15,
  );
});
