import { encode } from 'fast-png';
import type { Machine } from '../core/driver/machine.ts';
import { SCREEN } from '../core/hardware/video-memory.ts';
import type { Picture } from '../core/windows/window.ts';
import { writeOutput } from './output.ts';

export function screenPicture({ display }: Machine): Picture {
  const pixels = new Uint32Array(SCREEN.width * SCREEN.height);
  display.scanOut(SCREEN, pixels);
  return { width: SCREEN.width, height: SCREEN.height, rgba: new Uint8Array(pixels.buffer) };
}

export function writePng(output: string, { width, height, rgba }: Picture): Promise<void> {
  return writeOutput(output, [encode({ width, height, data: rgba })]);
}
