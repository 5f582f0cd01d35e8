import type { DeviceName } from '../../core/driver/machine.ts';

/** A sample program, whose text is `NAME.js` in this folder. */
export interface ProgramExample {
  readonly name: string;
  readonly title: string;
  /** One short line for the Examples menu. */
  readonly summary: string;
  /** The machine that it is written for. */
  readonly device: DeviceName;
}

const sources = import.meta.glob<string>('./*.js', { query: '?raw', import: 'default' });

function example(name: string, title: string, summary: string, device: DeviceName = 'qdss'): ProgramExample {
  return { name, title, summary, device };
}

export const PROGRAM_EXAMPLES: readonly ProgramExample[] = [
  example('hello', 'Hello', 'A window, and the five UISDC routines'),
  example('color-cycle', 'Color map animation', 'A spiral turns, though no pixel changes'),
  example('rubber-band', 'XOR rubber band', 'Drag a box that erases itself'),
  example('scrolling-text', 'Scrolling text', 'A pixel a frame, with Scroll Area'),
  example('rotated-text', 'Rotated text', 'Three rings of turned and scaled characters'),
  example('paint', 'Paint', 'Buttons, motion, and a cursor for each region'),
  example('patterns', 'Styles and patterns', 'One bitmap in six DOPs'),
  example('writing-modes', 'Writing modes', 'All 16, each drawing its own truth table'),
  example('queue-race', 'Queue race', 'Stop, suspend and hold, side by side'),
  example('occlusion', 'Occlusion by hand', 'A deferred queue fills, and is executed'),
  example('crowded-desk', 'Crowded desk', 'More covered windows than Free_1 can hold'),
  example('typewriter', 'Typewriter', 'Type-ahead, and private key and compose tables'),
  example('kaleidoscope', 'Kaleidoscope', 'Tablet digitizing and the user list'),
  example('scanline-waves', 'Scanline waves', 'A QVSS ripples its picture through the scanline map', 'qvss'),
];

export function loadProgramSource({ name }: ProgramExample): Promise<string> {
  return sources[`./${name}.js`]();
}
