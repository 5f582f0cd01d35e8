import type { Status } from '../../worker/status.ts';

/** More messages than this between two frames is a flood: nobody can follow it, and showing each stage only slows it. */
const FLOOD_MESSAGES = 2000;

let lastCount = 0;
let flooded = false;

export function noteFrame({ streams }: Status): void {
  const count = streams.reduce((sum, { counts }) => sum + counts.messages + counts.forgotten, 0);
  flooded = count - lastCount > FLOOD_MESSAGES;
  lastCount = count;
}

export function isFlooded(): boolean {
  return flooded;
}
