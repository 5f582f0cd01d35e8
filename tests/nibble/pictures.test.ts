import { readFileSync } from 'node:fs';
import { decode as decodePng } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { detectProtocol } from '../../src/core/protocols/detect.ts';
import { encodeNibble } from '../../src/core/protocols/nibble/encode.ts';
import { loadStreamExample } from '../../src/examples/streams/index.ts';
import { colorsOf, differences, Viewer, WIDTH } from './playing.ts';
import { SCENES } from './scenes.ts';
import { command } from './streams.ts';

function byJava2d(name) {
  return colorsOf(decodePng(readFileSync(new URL(`../fixtures/nibble/${name}.png`, import.meta.url))).data);
}

describe('against Java2D', () => {
  it.each(['lines', 'far-lines', 'rectangles', 'text', 'small-ovals'])('%s match in every pixel', (name) => {
    expect(differences(new Viewer().feed(SCENES[name]).revealed(), byJava2d(name))).toEqual([]);
  });

  it('large ovals differ in at most one pixel', () => {
    const picture = new Viewer().feed(SCENES['large-ovals']).revealed();
    expect(differences(picture, byJava2d('large-ovals')).length).toBeLessThanOrEqual(1);
  });
});

it('a pixel set twice keeps its last color, and leaves the drawing color alone', () => {
  const pixels = [1, 2, 1].map((blue, index) => command('SET_PIXEL', index ? 5 : 6, 0, 0, 0, blue));
  const commands = [...pixels, command('SET_PIXEL', 7, 0, 0, 0, 2), command('DRAW_LINE', 7, 0, 7, 1)];
  const picture = new Viewer().feed(encodeNibble(commands)).revealed();
  expect([picture[5], picture[6], picture[7], picture[WIDTH + 7]]).toEqual([1, 1, 0xffffff, 0xffffff]);
});

describe('the example', () => {
  const codesOf = async (name) => {
    const bytes = (await loadStreamExample(name)).bytes();
    expect(detectProtocol(bytes)).toBe('nibble');
    const viewer = new Viewer().feed(bytes);
    expect(new Set(viewer.shown()).size).toBeGreaterThan(4);
    return viewer.codes;
  };

  it.each(['welcome', 'nibble-life'])('%s has no problem', async (name) => {
    expect(await codesOf(name)).toEqual([]);
  });

  it('of many colors has one note', async () => {
    expect(await codesOf('nibble-sunflower')).toEqual(['colors-approximated']);
  });

  it('of mistakes makes those that its cards name', async () => {
    expect((await codesOf('nibble-mistakes')).join(' ')).toBe(
      'length-too-short length-too-long length-too-long not-a-nibble not-a-nibble cut-short negative-number ' +
        'stray-bytes pixel-as-command-2 utf8-text odd-nibble stray-bytes',
    );
  });
});
