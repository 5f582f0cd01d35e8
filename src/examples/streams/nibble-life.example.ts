import type { StreamExample } from './example.ts';
import { blend, Sketch } from './nibble-sketch.ts';

const COLUMNS = 64;
const ROWS = 44;
const CELL = 12;
const MARGIN = 16;
const GENERATIONS = 180;
const BACKGROUND = 0x0e1524;
/** From a newborn cell to one that has lived this many generations. */
const OLDEST = 4;
const AGES = [0xfff3b0, 0x4fd6b0, 0x3a7bd5];

/** Bill Gosper's glider gun, and the R-pentomino for its gliders to run into. */
const GUN = [
  '........................#...........',
  '......................#.#...........',
  '............##......##............##',
  '...........#...#....##............##',
  '##........#.....#...##..............',
  '##........#...#.##....#.#...........',
  '..........#.....#.......#...........',
  '...........#...#....................',
  '............##......................',
];
const PENTOMINO = ['.##', '##.', '.#.'];

function place(ages: Uint8Array, pattern: readonly string[], column: number, row: number): void {
  pattern.forEach((line, y) =>
    [...line].forEach((mark, x) => (ages[(row + y) * COLUMNS + column + x] = +(mark === '#'))),
  );
}

function nextGeneration(ages: Uint8Array): Uint8Array {
  return ages.map((age, cell) => {
    const column = cell % COLUMNS;
    let around = age > 0 ? -1 : 0;
    for (let dx = column > 0 ? -1 : 0; dx <= (column < COLUMNS - 1 ? 1 : 0); dx++) {
      for (const dy of [-COLUMNS, 0, COLUMNS]) if (ages[cell + dx + dy] > 0) around++;
    }
    return around === 3 || (around === 2 && age > 0) ? Math.min(age + 1, OLDEST) : 0;
  });
}

function drawGeneration(sketch: Sketch, ages: Uint8Array, generation: number): void {
  sketch.clear(BACKGROUND).color(0x2a3a5c);
  sketch.shape('DRAW_RECTANGLE', MARGIN - 2, MARGIN - 2, COLUMNS * CELL + 2, ROWS * CELL + 2);
  for (let age = 1; age <= OLDEST; age++) {
    sketch.color(blend(AGES, (age - 1) / (OLDEST - 1)));
    ages.forEach((other, cell) => {
      if (other !== age) return;
      const x = MARGIN + (cell % COLUMNS) * CELL;
      sketch.shape('FILL_RECTANGLE', x, MARGIN + Math.floor(cell / COLUMNS) * CELL, CELL - 1, CELL - 1);
    });
  }
  sketch.shape('FILL_RECTANGLE', MARGIN, 558, (COLUMNS * CELL * generation) / GENERATIONS, 3).color(0xc8d4ee);
  sketch.text(MARGIN, 582, `Generation ${generation}, ${ages.filter(Boolean).length} cells`).repaint();
}

export const example: StreamExample = {
  title: 'Game of Life',
  summary: `A glider gun over ${GENERATIONS} frames: step or play through them`,
  protocol: 'nibble',
  order: 3,
  bytes() {
    const sketch = new Sketch();
    let ages: Uint8Array = new Uint8Array(COLUMNS * ROWS);
    place(ages, GUN, 2, 2);
    place(ages, PENTOMINO, 46, 31);
    for (let generation = 1; generation <= GENERATIONS; generation++, ages = nextGeneration(ages)) {
      drawGeneration(sketch, ages, generation);
    }
    return sketch.bytes();
  },
};
