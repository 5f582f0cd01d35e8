import { describe, expect, it } from 'vitest';
import { Machine } from '../../src/core/driver/machine.ts';
import { encodeNibble } from '../../src/core/protocols/nibble/encode.ts';
import { Desktop } from '../../src/core/windows/desktop.ts';
import { differences, HEIGHT, Viewer, WIDTH } from './playing.ts';
import { channels, command, cut, seeded } from './streams.ts';

/** A stream of [x, y, width, height, color] fills, and its true picture. */
function painting(fills) {
  const truth = new Int32Array(WIDTH * HEIGHT);
  for (const [x, y, width, height, color] of fills) {
    for (let row = y; row < y + height; row++) truth.fill(color, row * WIDTH + x, row * WIDTH + x + width);
  }
  const commands = fills.flatMap(([x, y, width, height, color]) => [
    command('SET_DRAWING_COLOR', ...channels(color)),
    command('FILL_RECTANGLE', x, y, width, height),
  ]);
  return { bytes: encodeNibble(commands), truth };
}

function tiles(width, height, colorAt) {
  const fills = [];
  for (let y = 0; y < HEIGHT; y += height) {
    for (let x = 0; x < WIDTH; x += width) fills.push([x, y, width, height, colorAt(x / WIDTH, y / HEIGHT)]);
  }
  return fills;
}

function decibels(picture, truth) {
  let squares = 0;
  for (let at = 0; at < truth.length; at++) {
    for (let shift = 0; shift < 24; shift += 8)
      squares += (((picture[at] >> shift) & 255) - ((truth[at] >> shift) & 255)) ** 2;
  }
  return 10 * Math.log10((255 ** 2 * 3 * truth.length) / squares);
}

const rgb = (red, green, blue) => (red << 16) | (green << 8) | blue;
const GRADIENT = tiles(5, 5, (u, v) => rgb(256 * u, 256 * v, 255 - 127 * (u + v)));

/** Each stripe is painted over and over, in colors that never repeat. */
function stripes(count, fills) {
  const below = seeded(count);
  return Array.from({ length: fills }, (_, index) => [4 * (index % count), 0, 4, 600, (below(4096) << 12) | index]);
}

describe('colors are exact', () => {
  it('with 200 at once, however many were painted over', () => {
    const { bytes, truth } = painting(stripes(200, 1500));
    const viewer = new Viewer().feed(bytes);
    expect(differences(viewer.revealed(), truth)).toEqual([]);
    expect(viewer.codes).toEqual(['no-repaint']);
  });

  it.each([
    ['whole', [[0, 0, 800, 600, 0x123456]]],
    ['in parts', tiles(400, 600, () => 0x123456)],
  ])('again when too many have been covered %s', (_, cover) => {
    const { bytes, truth } = painting([...GRADIENT, ...cover, ...stripes(150, 400)]);
    expect(differences(new Viewer().feed(bytes).revealed(), truth)).toEqual([]);
  });

  it('in the frame on show, while the next takes all the entries', () => {
    const first = painting(stripes(200, 200));
    const viewer = new Viewer().feed(first.bytes, encodeNibble([command('REPAINT'), command('CLEAR')]));
    expect(differences(viewer.feed(painting(GRADIENT).bytes).shown(), first.truth)).toEqual([]);
  });

  it('on four planes, with nine at once', () => {
    const { bytes, truth } = painting(stripes(9, 60));
    const picture = new Viewer(new Desktop(new Machine('qdss4'))).feed(bytes).revealed();
    expect(differences(picture, truth)).toEqual([]);
  });
});

describe('too many colors', () => {
  it.each([
    ['a plane', GRADIENT, 33],
    ['a ramp', tiles(1, 600, (u) => rgb(256 * u, 255 - 255 * u, 255 * Math.abs(2 * u - 1))), 45],
    ['a saddle', tiles(8, 8, (u, v) => rgb(256 * u, 256 * v, 256 * u * v)).reverse(), 32],
  ])('stay close on %s, with one note', (_, fills, least) => {
    const { bytes, truth } = painting(fills);
    const viewer = new Viewer().feed(bytes);
    expect(decibels(viewer.revealed(), truth)).toBeGreaterThan(least);
    expect(viewer.codes).toEqual(['colors-approximated', 'no-repaint']);
  });

  it('come out the same whatever the chunks, and from a snapshot', () => {
    const { bytes } = painting(GRADIENT);
    const whole = new Viewer().feed(bytes).revealed();
    const snapshot = new Viewer().feed(...cut(bytes.subarray(0, 300_001), [1000, 7])).player.snapshot();
    const other = new Viewer();
    other.player.restore(structuredClone(snapshot));
    expect(differences(other.feed(bytes.subarray(snapshot.offset)).revealed(), whole)).toEqual([]);
  });
});
