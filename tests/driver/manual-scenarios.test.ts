// What the manual's examples set out to do, with the pixels that its rules give.
import { describe, expect, test } from 'vitest';
import { $, open } from './kit.ts';

const outline = (x1, y1, x2, y2) => [
  [x1, y1, x1, y2],
  [x1, y2, x2, y2],
  [x2, y2, x2, y1],
  [x2, y1, x1, y1],
];
const CHECKS = Array.from({ length: 16 }, (_, row) => (row % 2 ? 0x5555 : 0xaaaa));
const WHOLE_PATTERN = { DOP$W_PLOT_FILL_WIDTH: 16, DOP$W_PLOT_FILL_HEIGHT: 16 };
const HI = [0x423e, 0x4208, 0x4208, 0x4208, 0x7e08, 0x4208, 0x4208, 0x423e];
const HI_DRAWN = [
  '.7....7..77777..',
  ...Array(3).fill('.7....7....7....'),
  '.777777....7....',
  ...Array(2).fill('.7....7....7....'),
  '.7....7..77777..',
];
const AT_100 = { DOP$W_TEXT_HEIGHT: 8, DOP$W_TEXT_WIDTH: 8, DOP$W_TEXT_STARTING_X: 100, DOP$W_TEXT_STARTING_Y: 100 };

describe('chapter 2', () => {
  const FIRST = [0, 0, 99, 99, 10, 10];
  const SECOND = [0, 0, 99, 99, 60, 60];

  /** A second viewport covers the first one's upper right quarter, which goes to (0, -200). */
  function occlude() {
    const kit = open();
    const under = kit.viewport(FIRST);
    kit.queue(under, kit.box(0, 0, 100, 100, { DOP$L_FCOLOR: 1 }));
    kit.set($.IO$C_QD_STOP, under);
    kit.copy(60, 60, 50, 50, 0, -200);
    kit.define(under, [0, 0, 99, 49, 10, 10], [0, 50, 49, 99, 10, 60], [50, 50, 99, 99, 0, -200]);
    kit.set($.IO$C_QD_START, under);
    const over = kit.viewport(SECOND);
    kit.queue(over, kit.box(0, 0, 100, 100, { DOP$L_FCOLOR: 2 }));
    kit.queue(under, kit.dop($.DOP$C_DRAW_LINES, [[0, 0, 100, 100]], { DOP$L_FCOLOR: 3 }));
    const tally = (value, ...area) => kit.read(...area).filter((pixel) => pixel === value).length;
    return { ...kit, under, over, tally };
  }

  test('2-9: a new viewport is 100 pixels square at (10, 10)', () => {
    const { viewport, queue, dop, count } = open();
    queue(viewport(FIRST), dop($.DOP$C_DRAW_LINES, [...outline(0, 0, 99, 99), ...outline(-1, -1, 100, 100)]));
    expect([count(0, 0, 200, 200), count(10, 10, 100, 100), count(11, 11, 98, 98)]).toEqual([396, 396, 0]);
  });

  test('2-10: the covered part is drawn to offscreen, and the viewport on top is spared', () => {
    const { tally } = occlude();
    expect([
      tally(2, 60, 60, 100, 100),
      tally(3, 0, 0, 200, 200),
      tally(3, 0, -200, 50, 50),
      tally(1, 0, -200, 50, 50),
    ]).toEqual([10000, 50, 50, 2450]);
  });

  test('2-11: popping trades the two parts', () => {
    const { under, over, set, copy, define, queue, box, tally } = occlude();
    set($.IO$C_QD_STOP, over);
    copy(60, 60, 50, 50, 0, -500);
    define(over, [0, 0, 49, 49, 0, -500], [50, 0, 99, 49, 110, 60], [0, 50, 99, 99, 60, 110]);
    set($.IO$C_QD_START, over);
    set($.IO$C_QD_STOP, under);
    copy(0, -200, 50, 50, 60, 60);
    define(under, FIRST);
    set($.IO$C_QD_START, under);
    queue(over, box(0, 0, 100, 100, { DOP$L_FCOLOR: 4 }));
    expect([
      tally(3, 10, 10, 100, 100),
      tally(1, 10, 10, 100, 100),
      tally(4, 0, 0, 200, 200),
      tally(4, 0, -500, 50, 50),
    ]).toEqual([100, 9900, 7500, 2500]);
  });

  test('2-12: a Stop DOP finishes the drawing, then the channel goes and the systemwide viewport erases', () => {
    const { sys, assign, newViewport, define, set, queue, insert, dop, box, draw, count } = open();
    const channel = assign();
    const id = newViewport(channel);
    define(id, FIRST);
    queue(id, dop($.DOP$C_DRAW_LINES, outline(0, 0, 99, 99)));
    const stop = insert(id, dop($.DOP$C_STOP, [], { DOP$L_DRIVER_VP_ID: id }));
    set($.IO$C_QD_START, id);
    expect([stop.status(), sys.dassgn(channel), count(0, 0, 200, 200)]).toEqual([$.SS$_NORMAL, $.SS$_NORMAL, 396]);
    draw(box(10, 10, 100, 100, { DOP$L_FCOLOR: 0 }));
    expect(count(0, 0, 200, 200)).toBe(0);
  });
});

describe('section 5.6', () => {
  test('Draw Complex Line: a checkered band, whole, with the area of its parallelogram', () => {
    const { draw, dop, bitmap, read } = open();
    draw(
      dop($.DOP$C_DRAW_COMPLEX_LINE, [[0, 0, 0, 10, 10, 50, 50, 300, 300, 0, -20, -30, 0]], {
        DOP$L_BITMAP_ID: bitmap(...CHECKS),
        DOP$L_BCOLOR: 1,
      }),
    );
    const pixels = read(0, 0, 400, 400);
    const [ones, sevens] = [1, 7].map((value) => pixels.filter((pixel) => pixel === value).length);
    expect([ones + sevens, ones, [...read(50, 50, 1, 1)], [...read(51, 51, 1, 1)]]).toEqual([3000, 1500, [1], [7]]);
  });

  test('Draw Fixed Text, then Move Area: HI hangs from (100, 100) and is copied to (50, 50)', () => {
    const { draw, dop, bitmap, art } = open();
    draw(
      dop(
        $.DOP$C_DRAW_FIXED_TEXT,
        [
          [8, 0],
          [0, 0],
        ],
        { ...AT_100, DOP$L_BITMAP_ID: bitmap(...HI) },
      ),
      dop($.DOP$C_MOVE_AREA, [[0, 100, 93, 16, 8, 50, 50]]),
    );
    expect([art(100, 93, 16, 8), art(50, 50, 16, 8)]).toEqual([HI_DRAWN, HI_DRAWN]);
  });

  test('Draw Lines: a closed square draws each pixel once', () => {
    const { draw, dop, count } = open();
    draw(dop($.DOP$C_DRAW_LINES, outline(50, 50, 75, 75), { DOP$W_MODE: $.WRIT$C_DN }), dop($.DOP$C_DRAW_POINTS, []));
    expect([count(0, 0, 99, 99), count(50, 50, 26, 26), count(51, 51, 24, 24)]).toEqual([100, 100, 0]);
  });

  test('Draw Points', () => {
    const { draw, dop, count } = open();
    const points = [
      [5, 5],
      [5, 25],
      [25, 25],
    ];
    draw(dop($.DOP$C_DRAW_POINTS, points));
    expect([count(0, 0, 99, 99), ...points.map((point) => count(...point, 1, 1))]).toEqual([3, 1, 1, 1]);
  });

  test('Draw Variable Text: LIP, whose last cell reaches past the bitmap', () => {
    const { draw, dop, bitmap, art } = open();
    const font = bitmap(0x784e, 0x4844, 0x4844, 0x7844, 0x0844, 0x0844, 0x0844, 0x09ce);
    draw(
      dop(
        $.DOP$C_DRAW_VAR_TEXT,
        [
          [5, 0, 5],
          [0, 0, 5],
          [11, 0, 6],
        ],
        { ...AT_100, DOP$L_BITMAP_ID: font },
      ),
    );
    const stem = '.7.....7..7.....';
    expect(art(100, 93, 16, 8)).toEqual([
      '.7....777.7777..',
      '.7.....7..7..7..',
      '.7.....7..7..7..',
      '.7.....7..7777..',
      stem,
      stem,
      stem,
      '.777..777.7.....',
    ]);
  });

  test('Fill Lines: the pattern belongs to the screen, and the last pixel is left out', () => {
    const { draw, dop, bitmap, art } = open();
    draw(
      dop(
        $.DOP$C_FILL_LINES,
        [
          [50, 50, 150, 50],
          [51, 51, 150, 51],
        ],
        { ...WHOLE_PATTERN, DOP$L_BITMAP_ID: bitmap(...CHECKS), DOP$L_BCOLOR: 1 },
      ),
    );
    expect(art(50, 50, 101, 2)).toEqual([`.7${'17'.repeat(49)}.`, `${'71'.repeat(50)}.`]);
  });

  test('Fill Point: of a sine curve, the points on the pattern show', () => {
    const { draw, dop, bitmap, count } = open();
    const points = Array.from({ length: 90 }, (_, n) => [n + 1, Math.trunc(100 * Math.sin(((n + 1) * Math.PI) / 180))]);
    draw(dop($.DOP$C_FILL_POINT, points, { ...WHOLE_PATTERN, DOP$L_BITMAP_ID: bitmap(...CHECKS) }));
    expect(points.map((point) => count(...point, 1, 1))).toEqual(points.map(([x, y]) => 1 - ((x + y) % 2)));
  });

  test('Fill Polygon: a patterned trapezoid, without its right edge and top line', () => {
    const { draw, dop, bitmap, art, count } = open();
    draw(
      dop($.DOP$C_FILL_POLYGON, [[10, 10, 50, 100, 150, 10, 100, 100]], {
        ...WHOLE_PATTERN,
        DOP$L_BITMAP_ID: bitmap(...CHECKS),
        DOP$L_BCOLOR: 1,
      }),
    );
    expect(art(9, 10, 142, 1)).toEqual([`.${'71'.repeat(70)}.`]);
    // Halfway up, the edges are at 30 and 125.
    expect([count(0, 55, 200, 1), count(30, 55, 95, 1), count(0, 99, 200, 1), count(0, 100, 200, 1)]).toEqual([
      95, 95, 51, 0,
    ]);
  });

  test('Move/Rotate Area: an 11 × 16 box is turned a quarter', () => {
    const { draw, dop, count } = open();
    draw(
      dop($.DOP$C_DRAW_LINES, outline(50, 50, 60, 65)),
      dop($.DOP$C_MOVE_ROTATE_AREA, [[0, 50, 50, 11, 16, 150, 150, 0, 11, 11, -16, 0, 16]]),
    );
    expect([count(100, 100, 99, 99), count(135, 150, 16, 11), count(136, 151, 14, 9)]).toEqual([50, 50, 0]);
  });

  test('Scroll Area: the box moves, and background is left', () => {
    const { draw, dop, count, read } = open();
    draw(
      dop($.DOP$C_DRAW_LINES, outline(50, 50, 75, 75)),
      dop($.DOP$C_SCROLL_AREA, [[0, 50, 50, 26, 26, 30, 150]], { DOP$L_BCOLOR: 2 }),
    );
    expect([new Set(read(50, 50, 26, 26)), count(30, 150, 26, 26), count(31, 151, 24, 24)]).toEqual([
      new Set([2]),
      100,
      0,
    ]);
  });

  test('Figure 5-1: foreground 010 under mode DSO with source index 001 becomes 101', () => {
    const { draw, box, read } = open();
    const over = {
      DOP$W_MODE: $.WRIT$C_DSO | $.WRIT$M_NO_SRC_COMP,
      DOP$L_SOURCE_INDEX: 0b001,
      DOP$L_FCOLOR: 0b001,
      DOP$L_BCOLOR: 0b100,
    };
    draw(box(0, 0, 1, 1, { DOP$L_FCOLOR: 0b010 }), box(0, 0, 1, 1, over));
    expect([...read(0, 0, 1, 1)]).toEqual([0b101]);
  });
});
