import { PROTOCOLS } from '../src/core/protocols/index.ts';
import type { Command, ProtocolName } from '../src/core/protocols/messages.ts';

export interface Workload {
  readonly name: string;
  readonly protocol: ProtocolName;
  readonly bytes: Uint8Array;
}

/** A whole number from 0 up to, but not including, the limit. */
type Random = (limit: number) => number;

interface Recipe {
  readonly frames: number;
  readonly messagesAFrame: number;
  readonly message: (random: Random, anyColor: () => Command['args']) => Command;
}

const PALETTE_SIZE = 32;
const MESSAGES_A_COLOR = 100;

function seeded(): Random {
  let state = 0x1989;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

function box(command: string, x: number, y: number, width: number, height: number): Command {
  return { command, args: { x, y, width, height } };
}

const NIBBLE_RECIPES = {
  life: {
    frames: 100,
    messagesAFrame: 5000,
    message: (random) => box('FILL_RECTANGLE', 4 * random(150), 4 * random(150), 3, 3),
  },
  fills: {
    frames: 50,
    messagesAFrame: 400,
    message: (random) => box('FILL_RECTANGLE', random(500), random(300), 300, 300),
  },
  lines: {
    frames: 50,
    messagesAFrame: 2000,
    message: (random) => ({
      command: 'DRAW_LINE',
      args: { x1: random(800), y1: random(600), x2: random(800), y2: random(600) },
    }),
  },
  ovals: {
    frames: 50,
    messagesAFrame: 1000,
    message: (random) =>
      box(random(2) ? 'FILL_OVAL' : 'DRAW_OVAL', random(700), random(500), 10 + random(90), 10 + random(90)),
  },
  text: {
    frames: 50,
    messagesAFrame: 1000,
    message(random): Command {
      const text = String.fromCharCode(...Array.from({ length: 24 }, () => 32 + random(95)));
      return { command: 'DRAW_STRING', args: { x: random(640), y: 12 + random(580), text } };
    },
  },
  pixels: {
    frames: 50,
    messagesAFrame: 10000,
    message: (random, anyColor) => ({ command: 'SET_PIXEL', args: { x: random(800), y: random(600), ...anyColor() } }),
  },
} satisfies Record<string, Recipe>;

function* nibbleFrames(
  { frames, messagesAFrame, message }: Recipe,
  messagesAColor = MESSAGES_A_COLOR,
): Generator<Command> {
  const random = seeded();
  const palette = Array.from({ length: PALETTE_SIZE }, () => ({
    red: random(256),
    green: random(256),
    blue: random(256),
  }));
  const anyColor = (): Command['args'] => palette[random(PALETTE_SIZE)];
  for (let frame = 0; frame < frames; frame++) {
    yield { command: 'CLEAR', args: {} };
    for (let count = 0; count < messagesAFrame; count++) {
      if (count % messagesAColor === 0) yield { command: 'SET_DRAWING_COLOR', args: anyColor() };
      yield message(random, anyColor);
    }
    yield { command: 'REPAINT', args: {} };
  }
}

/** Pictures like a map's coastlines: 100 random walks of 100 short strokes. */
function* vectorFrames(): Generator<Command> {
  const random = seeded();
  const within = (reach: number): number => (random(2 * reach + 1) - reach) / 0x8000;
  for (let frame = 0; frame < 50; frame++) {
    yield { command: 'ERASE', args: {} };
    for (let walk = 0; walk < 100; walk++) {
      yield { command: 'MOVEA', args: { x: within(9000), y: within(9000) } };
      for (let stroke = 0; stroke < 100; stroke++)
        yield { command: 'DRAWR', args: { dx: within(500), dy: within(500) } };
    }
    yield { command: 'ENDPIC', args: {} };
  }
}

export type WorkloadName = keyof typeof NIBBLE_RECIPES | 'vectors';
export const WORKLOAD_NAMES = [...Object.keys(NIBBLE_RECIPES), 'vectors'] as readonly WorkloadName[];

export function makeWorkload(name: WorkloadName): Workload {
  if (name === 'vectors') return { name, protocol: 'rfc493', bytes: PROTOCOLS.rfc493.encode(vectorFrames()) };
  return { name, protocol: 'nibble', bytes: PROTOCOLS.nibble.encode(nibbleFrames(NIBBLE_RECIPES[name])) };
}

/** Boxes of one color that overlap are stored once. This shows what fills cost without that. */
export function makeMotleyFills(): Workload {
  const bytes = PROTOCOLS.nibble.encode(nibbleFrames(NIBBLE_RECIPES.fills, 1));
  return { name: 'motley fills', protocol: 'nibble', bytes };
}

/** The workload over and over, until it has at least so many bytes. */
export function stretched(workload: Workload, length: number): Workload {
  const times = Math.ceil(length / workload.bytes.length);
  return { ...workload, bytes: new Uint8Array(Buffer.concat(Array<Uint8Array>(times).fill(workload.bytes))) };
}
