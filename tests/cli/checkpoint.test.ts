import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packCheckpoint, unpackCheckpoint } from '../../src/bridge/checkpoint.ts';
import { holds } from '../property.ts';

test('plain data comes back from a checkpoint as it went in', () => {
  const values = [
    fc.boolean(),
    fc.integer(),
    fc.string({ unit: 'binary' }),
    fc.constantFrom(null, undefined, NaN, -Infinity, 0.1),
  ];
  holds(
    fc.property(fc.anything({ values, withMap: true, withSet: true, withTypedArray: true }), (state) => {
      expect(unpackCheckpoint(packCheckpoint(state))).toEqual(state);
    }),
  );
});

test('what was shared stays shared, and a view takes only its own bytes', () => {
  const shared = { view: Int32Array.of(1, -2, 3).subarray(1, 2) };
  const [first, second] = unpackCheckpoint(packCheckpoint([shared, new Map([['again', shared]])]));
  expect(second.get('again')).toBe(first);
  expect(first.view).toEqual(Int32Array.of(-2));
});

test('what is not plain data is refused', () => {
  expect(() => packCheckpoint({ pattern: /x/ })).toThrow('A RegExp is not plain data');
  expect(() => packCheckpoint([() => 0])).toThrow('A Function is not plain data');
});
