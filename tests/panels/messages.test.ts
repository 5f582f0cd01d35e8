import { expect, test } from 'vitest';
import { MessagesService } from '../../src/worker/services/messages.ts';
import { fill, joined, nibbles, REPAINT, TOO_SHORT } from '../streams/kit.ts';
import { hostOf, send } from './kit.ts';

test('a Send that repeats an earlier error leads to that error’s row, and not to a warning', () => {
  const host = hostOf();
  const first = joined(nibbles(REPAINT), TOO_SHORT, nibbles(REPAINT));
  send(host, 'mine', first);
  send(host, 'mine', joined(nibbles(fill(65_534, 0)), TOO_SHORT, nibbles(REPAINT)));
  expect(new MessagesService(host).findFault('mine', undefined, first.length)).toBe(1);
});
