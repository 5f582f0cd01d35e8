import type { StreamExample } from './example.ts';
import { blend, Sketch } from './nibble-sketch.ts';

const HORIZON = 384;
const SUN_X = 520;
const SKY = [0x141b41, 0x3b2a6b, 0x8a3f7c, 0xe0636a, 0xffb56b];
const SEA = [0x6a3f78, 0x2c2760, 0x10142f];
const SUNLIGHT = 0xffe9b0;
const SHADOW = 0x151233;

function drawSky(sketch: Sketch): void {
  const bands = 24;
  const height = HORIZON / bands;
  sketch.clear(SKY[0]);
  for (let band = 1; band < bands; band++) {
    sketch.color(blend(SKY, band / (bands - 1))).shape('FILL_RECTANGLE', 0, band * height, 800, height);
  }
  for (let star = 1; star <= 22; star++) sketch.pixel(300 + ((star * star * 67) % 490), (star * 53) % 140, 0xffffff);
  sketch.color(0xffc985).disk(SUN_X, 340, 92).color(SUNLIGHT).disk(SUN_X, 340, 80);
}

/** Each hill is the top of an oval, whose rest the sea covers. */
function drawHills(sketch: Sketch): void {
  sketch.color(0xa04f78).shape('FILL_OVAL', 110, 332, 330, 190).shape('FILL_OVAL', 600, 338, 380, 200);
  sketch.color(0x5d3470).shape('FILL_OVAL', 0, 346, 290, 130).shape('FILL_OVAL', 690, 356, 300, 120);
}

function drawSea(sketch: Sketch): void {
  const bands = 12;
  const height = (600 - HORIZON) / bands;
  for (let band = 0; band < bands; band++) {
    sketch.color(blend(SEA, band / (bands - 1))).shape('FILL_RECTANGLE', 0, HORIZON + band * height, 800, height);
  }
  for (let ripple = 0; ripple < 13; ripple++) {
    const width = 150 - 9 * ripple + 22 * Math.cos(2.4 * ripple);
    const x = SUN_X - width / 2 + 12 * Math.sin(1.9 * ripple);
    sketch.color(blend([SUNLIGHT, 0xf08a6c, 0x6a3f78], ripple / 12));
    sketch.shape('FILL_RECTANGLE', x, HORIZON + 3 + 6 * ripple + 0.55 * ripple ** 2, width, 3);
  }
}

function drawBoat(sketch: Sketch, x: number, y: number): void {
  sketch.color(SHADOW);
  for (let plank = 0; plank < 4; plank++) {
    sketch.shape('FILL_RECTANGLE', x - 62 + 4 * plank, y + 4 * plank, 124 - 10 * plank, 4);
  }
  sketch.shape('FILL_RECTANGLE', x - 1, y - 150, 3, 150).color(SUNLIGHT);
  for (let seam = 0; seam <= 8; seam++) sketch.line(x - 4, y - 146, x - 4 - 7 * seam, y - 8);
  for (let seam = 0; seam <= 6; seam++) sketch.line(x + 4, y - 126, x + 4 + 8 * seam, y - 8);
  sketch.line(x - 60, y - 8, x - 4, y - 8).line(x + 4, y - 8, x + 52, y - 8);
}

function drawBirds(sketch: Sketch): void {
  sketch.color(SHADOW);
  for (const [x, y] of [
    [640, 236],
    [668, 220],
    [690, 246],
  ]) {
    sketch.line(x - 8, y - 4, x, y).line(x, y, x + 8, y - 5);
  }
}

export const example: StreamExample = {
  title: 'Evening sail',
  summary: 'Rectangles, ovals, lines, pixels and text, in one short stream',
  protocol: 'nibble',
  order: 1,
  bytes() {
    const sketch = new Sketch();
    drawSky(sketch);
    drawHills(sketch);
    drawSea(sketch);
    drawBoat(sketch, 230, 478);
    drawBirds(sketch);
    sketch.color(SUNLIGHT).shape('DRAW_RECTANGLE', 32, 32, 239, 56).text(48, 56, 'QDSS WORKSTATION');
    sketch.color(0xc9c3ee).text(48, 74, 'Every pixel here began as a byte.');
    return sketch.repaint().bytes();
  },
};
