import { expect, test } from 'vitest';
import { MAX_KEPT_REPEATS, MAX_WORDINGS, ProblemLog } from '../../src/core/streams/problem-log.ts';

const problem = (offset, text, code = 'short', severity = 'error') => ({ offset, length: 4, severity, code, text });
const outline = (log) => log.groups.map(({ count, occurrences }) => [occurrences[0].offset, count]);

test('problems that differ only in their numbers are one group', () => {
  const log = new ProblemLog();
  log.add(problem(0, 'length 16, but FILL_RECTANGLE takes 17'));
  log.add(problem(10, 'length 16, but DRAW_LINE takes 17'));
  log.add(problem(20, 'length 9, but FILL_RECTANGLE takes 17'));
  log.add(problem(30, 'byte 0x1F at (-2, 1,024)', 'stray', 'warning'));
  log.add(problem(40, 'byte 0xAB at (7, 3)', 'stray', 'warning'));
  expect(outline(log)).toEqual([
    [0, 2],
    [10, 1],
    [30, 2],
  ]);
  expect(log.counts).toEqual({ error: 3, warning: 2, note: 0 });
  expect(log.within(20, 31).map(({ offset }) => offset)).toEqual([20, 30]);
  expect(log.covering(23)).toMatchObject({ id: 0, occurrence: 1 });
  expect(log.covering(24)).toBeUndefined();
});

test('keeps a bounded number of problems however many are worded differently, and counts them all', () => {
  const log = new ProblemLog();
  const name = (number) => String(number).replace(/\d/g, (digit) => 'ghijklmnop'[digit]);
  for (let offset = 0; offset < 50_000; offset++) log.add(problem(offset, `no subpicture ${name(offset)}`));
  expect(log.groups).toHaveLength(MAX_WORDINGS + 1);
  expect(log.within(0, Infinity)).toHaveLength(MAX_WORDINGS + MAX_KEPT_REPEATS);
  expect(log.counts.error).toBe(50_000);
});

test('loose ends are replaced, and never join a lasting problem', () => {
  const log = new ProblemLog();
  log.add(problem(0, 'cut short'));
  log.setLooseEnds([problem(8, 'cut short')]);
  expect(log.groups.map(({ id, provisional }) => [id, provisional])).toEqual([
    [0, false],
    [-1, true],
  ]);
  log.setLooseEnds([]);
  expect(outline(log)).toEqual([[0, 1]]);
});
