import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MessageFilter } from '../../src/core/streams/message-filter.ts';
import { BLOCK_SIZE, MessageIndex } from '../../src/core/streams/message-index.ts';
import { holds } from '../property.ts';

const shape = fc.record({
  gap: fc.constantFrom(0, 0, 1, 300, 2 ** 32),
  length: fc.constantFrom(1, 22, 256, 65_540),
  code: fc.integer({ min: 0, max: 5 }),
  context: fc.integer({ min: 0, max: 255 }),
});

/** Repeats a few shapes over several blocks, and keeps a plain list beside the index. */
function build(shapes, count) {
  const index = new MessageIndex();
  const list = [];
  for (let id = 0, end = 0; id < count; id++) {
    const { gap, length, code, context } = shapes[id % shapes.length];
    list.push({ offset: end + gap, length, code, context });
    index.add(end + gap, length, code, context);
    end += gap + length;
  }
  return { index, list };
}

const shapes = fc.array(shape, { minLength: 1, maxLength: 5 });
const counts = fc.constantFrom(1, 7, BLOCK_SIZE - 1, BLOCK_SIZE, BLOCK_SIZE + 1, 2 * BLOCK_SIZE, 3 * BLOCK_SIZE + 9);

test('gives back every kept message, before and after the oldest are forgotten', () => {
  holds(
    fc.property(shapes, counts, fc.nat(), fc.array(fc.nat(), { minLength: 5 }), (shapes, count, cut, picks) => {
      const { index, list } = build(shapes, count);
      const first = cut % count;
      index.forgetBefore(list[first].offset);
      expect([index.first, index.count]).toEqual([first, count]);
      for (const id of [first, count - 1, ...picks.map((pick) => first + (pick % (count - first)))]) {
        const { offset, length, code, context } = list[id];
        expect([index.offset(id), index.length(id), index.code(id), index.context(id)]).toEqual([
          offset,
          length,
          code,
          context,
        ]);
        expect(index.holding(offset + length - 1)).toBe(id);
      }
      expect(index.tally(list[0].code)).toBe(list.filter(({ code }) => code === list[0].code).length);
      expect(index.holding(list[first].offset - 1)).toBeUndefined();
    }),
  );
});

test('a filter numbers the matching messages as a plain list would', () => {
  const codes = fc.option(fc.subarray([0, 1, 2, 3, 4, 5]), { nil: undefined });
  holds(
    fc.property(shapes, counts, fc.nat(), codes, fc.nat(), (shapes, count, cut, codes, pick) => {
      const { index, list } = build(shapes, count);
      index.forgetBefore(list[cut % count].offset);
      const matches = [...list.keys()].filter((id) => id >= index.first && (!codes || codes.includes(list[id].code)));
      const filter = new MessageFilter(index, codes);
      expect(filter.count).toBe(matches.length);
      for (const rank of matches.length ? [0, pick % matches.length, matches.length - 1] : []) {
        expect(filter.select(rank)).toBe(matches[rank]);
        expect(filter.rank(matches[rank])).toBe(rank);
      }
    }),
  );
});
