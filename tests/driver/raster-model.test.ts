// Each fast path of the rasterizers against a model that takes the rules one pixel and one plane at a time.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../property.ts';
import { $, COPY, open } from './kit.ts';

const [WIDTH, HEIGHT] = [240, 24];
const kit = open();
// The left part is on the screen and the right part off it, so that shapes are clipped and joined.
const SPLIT = 200;
const id = kit.viewport([0, 0, SPLIT - 1, HEIGHT - 1, 0, 0], [SPLIT, 0, WIDTH - 1, HEIGHT - 1, 7, -333]);
const BACKDROP = Uint8Array.from({ length: WIDTH * HEIGHT }, (_, index) => (index * 37) ^ (index >> 3));
const ROWS = [0x1234, 0xfedc, 0x0ff0, 0x8001, 0x6b5a];
const bit = (x, y) => (x >= 0 && x < 16 && y >= 0 && y < ROWS.length ? (ROWS[y] >> x) & 1 : undefined);
const BITMAP = kit.bitmap(...ROWS);
const modulo = (value, period) => ((value % period) + period) % period;
const columns = (pixels, from, to) => pixels.filter((_, index) => index % WIDTH >= from && index % WIDTH < to);

function modelPixel(destination, bitmapBit, fields, sourcePixel) {
  const mode = fields.DOP$W_MODE;
  const index = bitmapBit ? fields.DOP$L_SOURCE_INDEX : 0;
  const usesMask = mode & $.WRIT$M_USE_MASK_2;
  const mask = usesMask ? (mode & $.WRIT$M_COMP_MASK_2 ? ~index : index) : 0xff;
  const plain = sourcePixel ?? (usesMask ? fields.DOP$L_SOURCE_INDEX : index);
  const source = mode & $.WRIT$M_NO_SRC_COMP ? plain : ~plain;
  let pixel = 0;
  for (let plane = 0; plane < 8; plane++) {
    const of = (value) => (value >> plane) & 1;
    const result = ((mode & 15) >> (2 * of(destination) + of(source))) & 1;
    const written = sourcePixel === undefined ? of(result ? fields.DOP$L_FCOLOR : fields.DOP$L_BCOLOR) : result;
    pixel |= (of(mask) && of(fields.DOP$L_MASK) ? written : of(destination)) << plane;
  }
  return pixel;
}

/** Draws one DOP on the backdrop, and the model's pixels on a copy. */
function compare(type, operations, fields, model) {
  const wanted = BACKDROP.slice();
  model((x, y, bitmapBit, sourcePixel) => {
    if (x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT) return;
    const at = (HEIGHT - 1 - y) * WIDTH + x;
    wanted[at] = modelPixel(wanted[at], bitmapBit, fields, sourcePixel);
  });
  const { video } = kit.machine.drawing;
  const parts = [
    [{ x: 0, y: 0, width: SPLIT, height: HEIGHT }, 0, SPLIT],
    [{ x: 7, y: -333, width: WIDTH - SPLIT, height: HEIGHT }, SPLIT, WIDTH],
  ];
  video.clear();
  for (const [area, from, to] of parts) video.write(area, columns(BACKDROP, from, to));
  kit.queue(id, kit.dop(type, operations, fields));
  for (const [area, from, to] of parts) {
    expect(Buffer.from(video.read(area)).equals(columns(wanted, from, to))).toBe(true);
    video.write(area, new Uint8Array(area.width * area.height));
  }
  expect(Buffer.from(video.pixels.buffer).equals(NOTHING), 'pixels outside the regions').toBe(true);
}
const NOTHING = Buffer.alloc(kit.machine.drawing.video.pixels.length);

const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0xff));
const colors = { DOP$L_FCOLOR: byte, DOP$L_BCOLOR: byte };
const anyInk = fc.record({ ...colors, DOP$W_MODE: fc.nat(127), DOP$L_MASK: byte, DOP$L_SOURCE_INDEX: byte });
const plainInk = fc.record({
  ...colors,
  DOP$W_MODE: fc.constantFrom(COPY, COPY | $.WRIT$M_USE_MASK_2),
  DOP$L_MASK: fc.constant(255),
  DOP$L_SOURCE_INDEX: fc.constant(255),
});
const ink = fc.oneof(anyInk, plainInk);
const far = fc.integer({ min: -32768, max: 32767 });
const x = fc.integer({ min: -20, max: WIDTH + 20 });
const y = fc.integer({ min: -10, max: HEIGHT + 10 });
const pattern = (isPatterned) =>
  isPatterned
    ? {
        DOP$L_BITMAP_ID: BITMAP,
        DOP$W_PLOT_FILL_WIDTH: 7,
        DOP$W_PLOT_FILL_HEIGHT: 3,
        DOP$W_PLOT_FILL_PATTERN_X: 2,
        DOP$W_PLOT_FILL_PATTERN_Y: 1,
      }
    : {};
const fillBit = (isPatterned, px, py) => (isPatterned ? bit(2 + modulo(px, 7), 1 + 2 - modulo(py, 3)) : 1);

function walkLine([x1, y1, x2, y2], visit) {
  const [dx, dy] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
  const [major, minor] = [Math.max(dx, dy), Math.min(dx, dy)];
  let [px, py, error] = [x1, y1, -major];
  for (let step = 0; step < Math.max(1, major); step++) {
    visit(px, py, step);
    error += 2 * minor;
    if (dx >= dy || error > 0) px += Math.sign(x2 - x1);
    if (dx < dy || error > 0) py += Math.sign(y2 - y1);
    if (error > 0) error -= 2 * major;
  }
}

const throughTheRegions = fc
  .tuple(x, y, far, far)
  .map(([px, py, dx, dy]) => [px - (dx >> 1), py - (dy >> 1), px + (dx >> 1), py + (dy >> 1)]);
const inside = [fc.nat(SPLIT), fc.nat(HEIGHT)];
const line = fc.oneof(
  fc.tuple(...inside, ...inside),
  fc.tuple(fc.nat(9), fc.nat(9), fc.nat(9), fc.nat(9)),
  fc.tuple(x, y, x, y),
  fc.tuple(far, far, x, y),
  throughTheRegions,
  fc.tuple(x, y, x).map((ends) => [...ends, ends[1]]),
);

test('lines, however they are clipped', () => {
  holds(
    fc.property(
      fc.array(line, { maxLength: 5 }),
      ink,
      fc.boolean(),
      fc.boolean(),
      (lines, fields, isPatterned, isFill) =>
        compare(
          isFill ? $.DOP$C_FILL_LINES : $.DOP$C_DRAW_LINES,
          lines,
          { ...fields, ...pattern(isPatterned) },
          (plot) => {
            const value = (px, py, step) =>
              isFill ? fillBit(isPatterned, px, py) : isPatterned ? bit(2 + (step % 7), 1) : 1;
            for (const ends of lines) walkLine(ends, (px, py, step) => plot(px, py, value(px, py, step)));
          },
        ),
    ),
    400,
  );
});

test('boxes and trapezoids', () => {
  const width = fc.oneof(fc.nat(9), fc.nat(300));
  holds(
    fc.property(
      x,
      y,
      width,
      fc.nat(30),
      fc.option(fc.tuple(x, width)),
      ink,
      fc.boolean(),
      (left, bottom, across, height, slant, fields, isPatterned) => {
        const [topLeft, topAcross] = slant ?? [left, across];
        const edges = [
          left,
          bottom,
          topLeft,
          bottom + height,
          left + across,
          bottom,
          topLeft + topAcross,
          bottom + height,
        ];
        compare($.DOP$C_FILL_POLYGON, [edges], { ...fields, ...pattern(isPatterned) }, (plot) => {
          const isPast = (px, row, from, to) => px * height >= from * height + (to - from) * row;
          for (let row = 0; row < height; row++) {
            for (let px = 0; px < WIDTH; px++) {
              if (isPast(px, row, left, topLeft) && !isPast(px, row, left + across, topLeft + topAcross))
                plot(px, bottom + row, fillBit(isPatterned, px, bottom + row));
            }
          }
        });
      },
    ),
    400,
  );
});

test('many boxes in a DOP, apart, touching or overlapping', () => {
  const box = fc.tuple(
    x,
    fc.integer({ min: -4, max: 9 }),
    fc.constantFrom(3, 17, 64, 65, 100),
    fc.integer({ min: 14, max: 24 }),
  );
  holds(
    fc.property(fc.array(box, { maxLength: 6 }), ink, (boxes, fields) => {
      const edges = boxes.map(([px, py, w, h]) => [px, py, px, py + h, px + w, py, px + w, py + h]);
      compare($.DOP$C_FILL_POLYGON, edges, fields, (plot) => {
        for (const [px, py, w, h] of boxes)
          for (let n = 0; n < w * h; n++) plot(px + (n % w), py + Math.floor(n / w), 1);
      });
    }),
    200,
  );
});

test('points', () => {
  holds(
    fc.property(fc.array(fc.tuple(x, y)), ink, (points, fields) =>
      compare($.DOP$C_DRAW_POINTS, points, fields, (plot) => points.forEach((point) => plot(...point, 1))),
    ),
  );
});

test('the damage holds all that was drawn, whatever was damaged before', () => {
  const { video } = kit.machine.drawing;
  const shown = { x: 0, y: 0, width: SPLIT, height: HEIGHT };
  const side = fc.integer({ min: 1, max: 90 });
  const before = fc.option(fc.record({ x: fc.nat(300), y: fc.nat(40), width: side, height: side }));
  const dop = fc.oneof(
    fc.tuple(fc.constantFrom($.DOP$C_DRAW_LINES, $.DOP$C_FILL_LINES), fc.array(line, { maxLength: 4 })),
    fc.tuple(fc.constant($.DOP$C_DRAW_POINTS), fc.array(fc.tuple(x, y), { maxLength: 4 })),
    fc
      .tuple(x, y, side, side)
      .map(([px, py, w, h]) => [$.DOP$C_FILL_POLYGON, [[px, py, px, py + h, px + w, py, px + w, py + h]]]),
  );
  holds(
    fc.property(before, dop, (damaged, [type, operations]) => {
      video.clear();
      video.takeDamage();
      if (damaged) video.markChanged(damaged);
      kit.queue(id, kit.dop(type, operations, { DOP$W_MODE: COPY, DOP$L_FCOLOR: 9 }));
      const damage = video.takeDamage();
      if (damage) video.write(damage, new Uint8Array(damage.width * damage.height));
      expect(video.read(shown).includes(9)).toBe(false);
    }),
    300,
  );
});

test('text', () => {
  holds(
    fc.property(
      x,
      y,
      fc.nat(6),
      fc.array(fc.tuple(fc.nat(17), fc.nat(3), fc.nat(9)), { maxLength: 8 }),
      ink,
      (startX, top, height, cells, fields) => {
        const text = {
          DOP$L_BITMAP_ID: BITMAP,
          DOP$W_TEXT_HEIGHT: height,
          DOP$W_TEXT_STARTING_X: startX,
          DOP$W_TEXT_STARTING_Y: top,
        };
        compare($.DOP$C_DRAW_VAR_TEXT, cells, { ...fields, ...text }, (plot) => {
          let pen = startX;
          for (const [cellX, cellY, width] of cells) {
            for (let n = 0; n < width * height; n++) {
              const [i, j] = [n % width, Math.floor(n / width)];
              if (bit(cellX + i, cellY + j) !== undefined) plot(pen + i, top - j, bit(cellX + i, cellY + j));
            }
            pen += width;
          }
        });
      },
    ),
    400,
  );
});

test('moves, overlapping and across regions', () => {
  holds(
    fc.property(x, y, fc.nat(99), fc.nat(20), x, y, ink, (fromX, fromY, width, height, toX, toY, fields) =>
      compare($.DOP$C_MOVE_AREA, [[0, fromX, fromY, width, height, toX, toY]], fields, (plot) => {
        for (let py = Math.max(0, fromY); py < Math.min(HEIGHT, fromY + height); py++) {
          for (let px = Math.max(0, fromX); px < Math.min(WIDTH, fromX + width); px++) {
            plot(px - fromX + toX, py - fromY + toY, 1, BACKDROP[(HEIGHT - 1 - py) * WIDTH + px]);
          }
        }
      }),
    ),
    200,
  );
});
