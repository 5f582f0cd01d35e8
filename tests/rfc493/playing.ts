import { Machine } from '../../src/core/driver/machine.ts';
import { assemble } from '../../src/core/protocols/listing/index.ts';
import { RFC_493 } from '../../src/core/protocols/rfc493/index.ts';
import { Desktop } from '../../src/core/windows/desktop.ts';

const sharedDesktop = new Desktop(new Machine());
let latest;

export function bytesOf(source) {
  return typeof source === 'string' ? assemble(source).bytes : source;
}

/** A player on a desktop that all tests share; opening one closes the one before. */
export function open({ size = 64, desktop = sharedDesktop } = {}) {
  const problems = [];
  const offsets = [];
  latest?.close();
  const listener = { message: (offset) => offsets.push(offset), problem: (problem) => problems.push(problem) };
  const player = (latest = RFC_493.play(desktop, 'Test', listener, { size }));
  const pixels = () => {
    player.window.surface.settle();
    return player.window.surface.read();
  };
  return {
    player,
    problems,
    offsets,
    pixels,
    send(source, { flush = true } = {}) {
      const bytes = bytesOf(source);
      for (let at = 0; at < bytes.length;) at += player.feed(bytes.subarray(at));
      while (flush && !player.flush());
    },
    finish() {
      while (!player.reveal());
      return { pixels: pixels(), problems: [...problems, ...player.looseEnds()] };
    },
  };
}

export function play(source, size = 64) {
  const session = open({ size });
  session.send(source);
  return { ...session, ...session.finish() };
}

/** The lit pixels as [column, row], top row first. */
export function lit(pixels) {
  const size = Math.sqrt(pixels.length);
  const points = [];
  for (let at = 0; at < pixels.length; at++) if (pixels[at]) points.push([at % size, Math.floor(at / size)]);
  return points;
}

export function boundsOf(pixels) {
  const points = lit(pixels);
  const [columns, rows] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return [Math.min(...columns), Math.min(...rows), Math.max(...columns), Math.max(...rows)];
}

/** The lit pixels of `a` that have none of `b` within reach. */
export function strays(a, b, reach) {
  const size = Math.sqrt(a.length);
  const near = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
  return lit(a).filter(([x, y]) => !near.some((dy) => near.some((dx) => b[(y + dy) * size + x + dx])));
}

export function lines(count, line) {
  return Array.from({ length: count }, (_, index) => line(index)).join('\n') + '\n';
}
