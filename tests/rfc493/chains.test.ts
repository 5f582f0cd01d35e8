import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds } from '../property.ts';
import { bytesOf, open } from './playing.ts';

const within = (reach) => fc.integer({ min: -reach, max: reach }).map((value) => value / 128);
const step = (names, reach) =>
  fc.tuple(fc.constantFrom(...names), within(reach), within(reach)).map((words) => words.join(' '));
const commands = fc.array(
  fc.oneof(
    { weight: 12, arbitrary: step(['DRAWR'], 9) },
    { weight: 3, arbitrary: step(['DRAWA'], 66) },
    step(['MOVEA', 'MOVER', 'DOTA', 'DOTR'], 40),
    fc.constantFrom('DRAWR 0 0', 'SETINT 0', 'SETINT 90', 'SETINT 255', 'LINMOD 0', 'LINMOD 1'),
  ),
  { maxLength: 80, size: 'max' },
);
const asSubpicture = (body) => ['SUBHED A', ...body, 'SUBEND', 'INSTF A ROTATE 0.1 PORTION 0 0 0.3 0.4 SCALE 0.8'];

function outcome(listing, chunked) {
  const session = open();
  const bytes = bytesOf(listing.join('\n'));
  for (const chunk of chunked ? Array.from(bytes, (byte) => Uint8Array.of(byte)) : [bytes]) session.send(chunk);
  const { pixels, problems } = session.finish();
  return {
    pixels: Buffer.from(pixels).toString('latin1'),
    problems,
    offsets: session.offsets,
    summary: session.player.summary(),
  };
}

it('a run of moves, lines and dots is read as it is a byte at a time', () => {
  holds(
    fc.property(commands, fc.integer({ min: 1, max: 4 }), fc.boolean(), (body, length, isCalled) => {
      const listing = [`SETDLN ${length}`, ...(isCalled ? asSubpicture(body) : body)];
      expect(outcome(listing, false)).toEqual(outcome(listing, true));
    }),
  );
});

it('a chain of lines has the pixels of the same lines with other commands between them', () => {
  holds(
    fc.property(commands, fc.boolean(), (body, isCalled) => {
      const pixelsOf = (lines) => outcome(isCalled ? asSubpicture(lines) : lines, false).pixels;
      expect(pixelsOf(body)).toBe(pixelsOf(body.flatMap((line) => [line, 'MARK'])));
    }),
  );
});

it('a chain longer than one batch is drawn whole, and what follows it keeps its offset', () => {
  const session = open();
  session.send(`MOVEA -0.4 0\n${'DRAWR 0.001 0\n'.repeat(700)}INSTS MISSING\nSUBHED B\nINSTS B\nSUBEND\nINSTS B`);
  const { pixels, problems } = session.finish();
  expect(pixels.filter(Boolean)).toHaveLength(46);
  expect(problems.map(({ offset }) => offset)).toContain(5 * 701);
});
