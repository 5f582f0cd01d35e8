import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isDeferred } from '../../src/core/driver/viewports/viewport.ts';
import { intersection } from '../../src/core/hardware/rectangle.ts';
import { SCREEN } from '../../src/core/hardware/video-memory.ts';
import { $, open, XOR } from '../driver/kit.ts';
import { holds } from '../property.ts';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const place = fc.record({ x: between(-100, 400), y: between(-100, 300) });
const numbers = fc.array(between(0, 500), { minLength: 7, maxLength: 7 });
const ACTIONS = ['move', 'pop', 'push', 'fill', 'xor', 'pattern', 'text', 'scroll', 'rotate', 'flood', 'run'];
const step = fc.record({ window: between(0, 11), action: fc.constantFrom(...ACTIONS), numbers, place });

function perform({ uis, settle, memory }, window, { action, numbers: [a, b, c, d, e, f, color], place }) {
  const { dop } = uis;
  const source = { x: a, y: b, width: c, height: d };
  const actions = {
    // Fill patterns go by where the window is when its DOPs are reached.
    move: () => (settle(), window.move(place.x, place.y)),
    pop: () => window.pop(),
    push: () => window.push(),
    run: settle,
    fill: () => window.draw(dop.fillRectangles([[a, b, c, d]], { color })),
    xor: () =>
      window.draw(
        dop.drawLines(
          [
            [a, b, c, d],
            [c, d, e, f],
          ],
          { mode: XOR, color: 255, sourceIndex: color },
        ),
      ),
    text: () => window.draw(dop.text(a, b, 'Covered, and still drawn', { color })),
    scroll: () => window.draw(dop.scrollArea(source, [e, f], { background: color })),
    rotate: () => window.draw(dop.moveRotateArea(source, [e, f], { angle: color })),
    flood: () =>
      window.draw(
        ...Array.from({ length: 300 }, (_, n) => dop.drawLines([[a + n, b, c, d + n]], { mode: XOR, color: 255 })),
      ),
    pattern() {
      const bitmap = uis.loadBitmap(window, memory.words(a, b, c), 6, 16, 1);
      window.draw(dop.fillRectangles([[a, b, c, d]], { color, bitmap, flags: $.DOP$M_DELETE_BITMAP }));
    },
  };
  actions[action]();
}

function poppedPixels(kit, window) {
  kit.settle();
  window.move(0, 0);
  window.pop();
  kit.settle();
  const { x, y, width, height } = intersection(window.area, SCREEN);
  return Buffer.from(kit.read(x, y, width, height));
}

test('each of up to 12 overlapping windows, once popped, equals the same drawing made uncovered', () => {
  const window = fc.record({ place, width: between(300, 700), height: between(300, 600) });
  const seen = { deferred: 0, inFree1: 0, fullQueues: 0, handedOver: 0 };
  holds(
    fc.property(
      fc.array(window, { minLength: 2, maxLength: 12, size: 'max' }),
      fc.array(step, { minLength: 50, maxLength: 50 }),
      (shapes, steps) => {
        const create = ({ uis }, { place, width, height }) =>
          uis.createWindow({ title: 'Test', width, height, ...place });
        const crowded = open();
        crowded.machine.system.trace.onEntry = ({ event }) => {
          if (event.kind !== 'completion' || event.status !== $.SS$_NORMAL) return;
          if (event.name === 'Notify Deferred Queue Full') seen.fullQueues++;
          if (event.name === 'Suspend Occluded Viewport Activity') seen.handedOver++;
        };
        const windows = shapes.map((shape) => create(crowded, shape));
        for (const next of steps) perform(crowded, windows[next.window % windows.length], next);
        const regions = crowded.machine.drawing.viewports.all.flatMap((viewport) => viewport.regions);
        seen.deferred += regions.filter(isDeferred).length;
        seen.inFree1 += regions.filter(({ baseY }) => baseY < -64).length;

        const alone = open();
        shapes.forEach((shape, index) => {
          const twin = create(alone, shape);
          for (const next of steps) if (next.window % windows.length === index) perform(alone, twin, next);
          expect(poppedPixels(crowded, windows[index]).equals(poppedPixels(alone, twin)), `window ${index}`).toBe(true);
          twin.delete();
        });
      },
    ),
    10,
  );
  for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(0);
});
