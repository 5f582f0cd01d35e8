import type { StreamExample } from './example.ts';
import { blend, Sketch } from './nibble-sketch.ts';

const SEEDS = 1200;
const GOLDEN_TURN = (3 - Math.sqrt(5)) / 2;
const HUES = [0xff5a5f, 0xffb347, 0xf4f06a, 0x4fd68a, 0x3ab7f0, 0x7a6bf5, 0xe45fd0, 0xff5a5f];

export const example: StreamExample = {
  title: 'More colors than the map',
  summary: `${SEEDS} ovals, each in a color of its own, on 256 color map entries`,
  protocol: 'nibble',
  order: 4,
  bytes() {
    const sketch = new Sketch().clear(0x0c0e18);
    for (let seed = 1; seed <= SEEDS; seed++) {
      const turn = (seed * GOLDEN_TURN) % 1;
      const out = Math.sqrt(seed / SEEDS);
      const angle = 2 * Math.PI * turn;
      sketch.color(blend([0xffffff, blend(HUES, turn)], out));
      sketch.disk(400 + 280 * out * Math.cos(angle), 300 + 280 * out * Math.sin(angle), 3.5 + 3.5 * out);
    }
    return sketch.color(0xaab2d0).text(16, 584, `${SEEDS} colors, eight planes`).repaint().bytes();
  },
};
