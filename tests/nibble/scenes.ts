import { encodeNibble } from '../../src/core/protocols/nibble/encode.ts';
import { channels, command, seeded } from './streams.ts';

const INKS = [0xffffff, 0xff4040, 0x40ff40, 0x4080ff, 0xffd000, 0x802090];

/** `count` commands, in colors that take turns. */
function scene(seed, count, next) {
  const below = seeded(seed);
  const pen = (index) => command('SET_DRAWING_COLOR', ...channels(INKS[index % INKS.length]));
  return encodeNibble(Array.from({ length: count }, (_, index) => [pen(index), next(below, index)]).flat());
}

const far = (below) => [below(900), below(65536), 65535, 32767, 32768][below(5)];
const oval = (index) => (index % 2 ? 'DRAW_OVAL' : 'FILL_OVAL');

/**
 * Streams whose pictures by Java2D (OpenJDK 17, TYPE_INT_RGB, no antialiasing) are in tests/fixtures/nibble.
 * Changing one calls for drawing its picture again.
 */
export const SCENES = {
  lines: scene(1, 200, (below, index) => {
    const [x, y] = [below(820), below(620)];
    const reach = index % 8 ? 12 : 400;
    return command('DRAW_LINE', x, y, Math.abs(x + below(2 * reach) - reach), Math.abs(y + below(2 * reach) - reach));
  }),
  'far-lines': scene(2, 60, (below, index) => {
    const ends = [
      [below(800), below(600)],
      [far(below), far(below)],
    ];
    return command('DRAW_LINE', ...(index % 2 ? ends : ends.reverse()).flat());
  }),
  rectangles: scene(3, 240, (below, index) => {
    const size = () => (index < 12 ? far(below) : below(index % 2 ? 4 : 90));
    const name = ['FILL_RECTANGLE', 'DRAW_RECTANGLE', 'CLEAR_RECTANGLE'][below(3)];
    return command(name, below(820), below(620), size(), size());
  }),
  text: scene(4, 40, (below, index) => {
    const text = String.fromCharCode(...Array.from({ length: 32 }, (_, place) => (32 * index + place) % 256));
    if (index < 8) return command('DRAW_STRING', 0, 4 + 20 * index, text);
    return command('DRAW_STRING', below(810), index % 4 ? 170 + below(400) : 596 + below(16), text.repeat(index % 5));
  }),
  'small-ovals': scene(5, 800, (_, index) => {
    const [column, row] = [index % 40, Math.floor(index / 40)];
    return command(oval(index), 20 * column, 20 * row, column >> 1, row);
  }),
  'large-ovals': scene(6, 24, (below, index) => {
    const sizes = index < 8 ? [300 + below(600), below(65536)] : [below(500), below(400)];
    return command(oval(index), below(600), below(400), ...(below(2) ? sizes : sizes.reverse()));
  }),
};
