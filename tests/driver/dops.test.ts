import { expect, test } from 'vitest';
import { dissectDop } from '../../src/core/driver/dops/dissect.ts';
import { $, COPY, open, XOR } from './kit.ts';

test('a line style starts afresh with each line, and moves on with each point', () => {
  const { draw, dop, bitmap, art } = open();
  const style = {
    DOP$L_BITMAP_ID: bitmap(0, 0b0110),
    DOP$W_PLOT_FILL_WIDTH: 3,
    DOP$W_PLOT_FILL_HEIGHT: 1,
    DOP$W_PLOT_FILL_PATTERN_X: 1,
    DOP$W_PLOT_FILL_PATTERN_Y: 1,
  };
  const points = [0, 1, 2, 3, 4].map((x) => [x, 0]);
  draw(
    dop(
      $.DOP$C_DRAW_LINES,
      [
        [0, 2, 7, 2],
        [6, 1, 1, 1],
      ],
      style,
    ),
    dop($.DOP$C_DRAW_POINTS, points, style),
  );
  expect(art(0, 0, 7, 3)).toEqual(['77.77.7', '..77.77', '77.77..']);
});

test('a fill pattern stands on the corner of the screen, in offscreen regions too', () => {
  const { viewport, queue, box, bitmap, art } = open();
  const id = viewport([0, 0, 2, 2, 1, 0], [3, 0, 5, 2, 50, -101]);
  queue(
    id,
    box(0, 0, 6, 3, {
      DOP$L_BITMAP_ID: bitmap(0b001, 0b011, 0b111),
      DOP$W_PLOT_FILL_WIDTH: 3,
      DOP$W_PLOT_FILL_HEIGHT: 3,
    }),
  );
  expect([art(1, 0, 3, 3), art(50, -101, 3, 3)]).toEqual(Array(2).fill(['..7', '7.7', '777']));
});

test('the clipping rectangle runs from MIN + DELTA to MAX, inclusive', () => {
  const { draw, box, art } = open();
  draw(
    box(0, 0, 9, 9, { DOP$W_VP_MIN_X: 1, DOP$W_DELTA_X: 1, DOP$W_DELTA_Y: 1, DOP$W_VP_MAX_X: 3, DOP$W_VP_MAX_Y: 1 }),
  );
  expect(art(0, 0, 5, 3)).toEqual(['.....', '..77.', '.....']);
});

test('a scroll clears only what the target does not cover', () => {
  const { write, draw, dop, art } = open();
  write(0, 0, 2, 3, [1, 2, 3, 4, 5, 6]);
  draw(dop($.DOP$C_SCROLL_AREA, [[0, 0, 0, 2, 3, 1, 1]], { DOP$L_BCOLOR: 9 }));
  expect(art(0, 0, 3, 4)).toEqual(['.12', '934', '956', '99.']);
});

test('a move combines pixels by its writing mode, and complements them unless told not to', () => {
  const { write, draw, dop, read } = open();
  write(0, 0, 3, 1, [0b1100, 0b1010, 0]);
  draw(
    dop($.DOP$C_MOVE_AREA, [[0, 0, 0, 1, 1, 1, 0]], { DOP$W_MODE: XOR }),
    dop($.DOP$C_MOVE_AREA, [[0, 0, 0, 1, 1, 2, 0]], { DOP$W_MODE: $.WRIT$C_S }),
  );
  expect([...read(0, 0, 3, 1)]).toEqual([0b1100, 0b0110, 0b11110011]);
});

test.each([
  ['a quarter turn', [0, 2, 2, -2, 0, 2], [9, 10, 2, 2], ['24', '13']],
  ['a half turn', [-2, 0, 2, 0, -2, 2], [9, 9, 2, 2], ['43', '21']],
  ['twice the width', [1, 0, 4, 0, 1, 2], [10, 10, 4, 2], ['1122', '3344']],
])('Move/Rotate Area by %s, from the screen and from a bitmap alike', (_, vectors, area, wanted) => {
  for (const fromBitmap of [false, true]) {
    const { write, load, memory, draw, dop, art, count } = open();
    write(0, 0, 2, 2, [1, 2, 3, 4]);
    const fields = { DOP$L_BITMAP_ID: fromBitmap ? load(memory.bytes(1, 2, 3, 4), 4, 2, 8) : 0 };
    draw(dop($.DOP$C_MOVE_ROTATE_AREA, [[0, 0, 0, 2, 2, 10, 10, ...vectors]], fields));
    expect([art(...area), count(5, 5, 20, 20)]).toEqual([wanted, area[2] * area[3]]);
  }
});

test('a turned area has no holes', () => {
  const { draw, box, dop, art } = open();
  draw(box(0, 0, 40, 40), dop($.DOP$C_MOVE_ROTATE_AREA, [[0, 0, 0, 40, 40, 200, 100, 35, 20, 40, -20, 35, 40]]));
  const rows = art(150, 90, 100, 80);
  expect(rows.filter((row) => /7\.+7/.test(row))).toEqual([]);
  expect(Math.abs(rows.join('').replaceAll('.', '').length - 1600)).toBeLessThan(20);
});

test('a complex line of no width is a hairline, and text of negative height stands on its starting point', () => {
  const { draw, dop, bitmap, art } = open();
  const text = { DOP$L_BITMAP_ID: bitmap(1, 3), DOP$W_TEXT_HEIGHT: -2, DOP$W_TEXT_WIDTH: 2, DOP$W_TEXT_STARTING_X: 4 };
  draw(
    dop($.DOP$C_DRAW_COMPLEX_LINE, [[0, 0, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0]]),
    dop($.DOP$C_DRAW_FIXED_TEXT, [[0, 0]], text),
  );
  expect(art(0, 0, 6, 2)).toEqual(['....7.', '777.77']);
});

test('drawing damages just what it covers on the screen', () => {
  const { machine, viewport, queue, box } = open();
  const id = viewport([0, 0, 9, 9, 100, 200], [10, 0, 19, 9, 0, -100]);
  machine.display.takeDamage();
  queue(id, box(5, 2, 10, 3));
  expect([machine.display.takeDamage(), machine.display.takeDamage()]).toEqual([
    { x: 105, y: 202, width: 5, height: 3 },
    undefined,
  ]);
});

test('a DOP is taken apart into fields that cover its bytes', () => {
  const { machine, dop } = open();
  const parts = dissectDop(machine.system.memory, dop($.DOP$C_DRAW_LINES, [[1, -2, 3, 4]], { DOP$W_MODE: COPY }));
  const fields = [...parts.common, ...parts.unique, ...parts.operations.flat()];
  expect([parts.title, parts.bytes.length, fields.reduce((sum, { length }) => sum + length, 0)]).toEqual([
    'Draw Lines',
    84,
    84,
  ]);
  expect(fields.find(({ name }) => name === 'DOP$W_MODE').text).toBe('WRIT$C_S | WRIT$M_NO_SRC_COMP');
  expect(parts.operations[0][1]).toMatchObject({ name: 'DOP_LINE$W_Y1', offset: 78, value: -2 });
});

test.each([0, $.WRIT$C_S, XOR, COPY | $.WRIT$M_USE_MASK_2 | $.WRIT$M_COMP_MASK_2])(
  'a scroll copies in writing mode %i too',
  (mode) => {
    const { write, draw, dop, art } = open();
    write(0, 0, 1, 4, [5, 3, 2, 1]);
    draw(dop($.DOP$C_SCROLL_AREA, [[0, 0, 0, 1, 3, 0, 1]], { DOP$W_MODE: mode, DOP$L_BCOLOR: 9 }));
    expect(art(0, 0, 1, 4)).toEqual(['3', '2', '1', '9']);
  },
);
