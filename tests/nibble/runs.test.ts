import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encodeNibble } from '../../src/core/protocols/nibble/encode.ts';
import { holds } from '../property.ts';
import { differences, Viewer } from './playing.ts';
import { command } from './streams.ts';

const x = fc.oneof(fc.nat(5), fc.integer({ min: 770, max: 802 }));
const y = fc.oneof(fc.nat(5), fc.integer({ min: 570, max: 602 }));
const level = fc.constantFrom(0, 0x5a, 255);
const pixel = fc.tuple(x, y, level, level, level).map((values) => command('SET_PIXEL', ...values));
const box = fc.tuple(x, y, fc.nat(34), fc.nat(34)).map((values) => command('FILL_RECTANGLE', ...values));
const line = fc.tuple(x, y, x, y).map((values) => command('DRAW_LINE', ...values));
const between = fc.oneof(
  level.map((red) => command('SET_DRAWING_COLOR', red, 0, 0)),
  fc.constantFrom(command('REPAINT'), command('CLEAR')),
);
const run = fc.tuple(
  between,
  fc.oneof(...[pixel, box, line].map((one) => fc.array(one, { maxLength: 30, size: 'max' }))),
);

it('a run of pixels, boxes or lines gives what its messages give a byte at a time, damaged or not', () => {
  holds(
    fc.property(fc.array(run, { minLength: 1 }), fc.array(fc.tuple(fc.nat(), fc.nat(255))), (runs, damage) => {
      const bytes = encodeNibble(runs.flat(2));
      for (const [place, value] of damage) bytes[place % bytes.length] = value;
      const whole = new Viewer().feed(bytes);
      const slow = new Viewer().feed(...Array.from(bytes, (byte) => Uint8Array.of(byte)));
      expect([whole.listener.events, whole.player.looseEnds()]).toEqual([
        slow.listener.events,
        slow.player.looseEnds(),
      ]);
      expect(differences(whole.shown(), slow.shown())).toEqual([]);
      expect(differences(whole.revealed(), slow.revealed())).toEqual([]);
    }),
    40,
  );
});

it('a pixel that is set again and again, among thousands, keeps its last color', () => {
  const wanted = new Map();
  const commands = Array.from({ length: 20_000 }, (_, n) => {
    const place = n % 97 === 0 || n > 19_900 ? n % 3 : n % 9000;
    wanted.set(place, 1 + (n % 7));
    return command('SET_PIXEL', place % 800, Math.floor(place / 800), 1 + (n % 7), 0, 0);
  });
  const lastOnly = [...wanted].map(([place, red]) =>
    command('SET_PIXEL', place % 800, Math.floor(place / 800), red, 0, 0),
  );
  const picture = (sent) => new Viewer().feed(encodeNibble(sent)).revealed();
  expect(differences(picture(commands), picture(lastOnly))).toEqual([]);
});
