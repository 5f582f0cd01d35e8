import { expect, test } from 'vitest';
import { Keyframes } from '../../src/core/streams/keyframes.ts';

test('stays within its memory, keeps both ends, and leaves no long stretch without a keyframe', () => {
  const keyframes = new Keyframes(50);
  for (let offset = 0; offset <= 5000; offset++) keyframes.add({ snapshot: { offset, size: 1 }, effort: offset });
  const nearest = Array.from({ length: 5001 }, (_, offset) => keyframes.atOrBefore(offset).snapshot.offset);
  expect(new Set(nearest).size).toBe(50);
  expect([nearest[0], nearest[5000]]).toEqual([0, 5000]);
  expect(Math.max(...nearest.map((start, offset) => offset - start))).toBeLessThan((2 * 5000) / 48);
});
