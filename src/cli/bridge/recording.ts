import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { causeOf } from '../failure.ts';
import type { Connection } from './connection.ts';

/** Saves what a client sends. The writes are synchronous, so the file is whole whenever and however we end. */
export function record(
  socket: Socket,
  folder: string,
  { id, protocol }: Connection,
  say: (line: string) => void,
): void {
  const time = new Date().toISOString().replace(/[-:]|\.\d+/g, '');
  const path = join(folder, `${time}-${id}-${protocol}.bin`);
  let failed = false;
  const attempt = (action: () => void): void => {
    try {
      if (!failed) action();
    } catch (error) {
      failed = true;
      say(`Client ${id} is not being recorded in ${path}: ${causeOf(error)}.`);
    }
  };
  attempt(() => {
    const file = openSync(path, 'wx');
    say(`Client ${id} is being recorded in ${path}`);
    socket.on('data', (bytes) => attempt(() => writeFileSync(file, bytes)));
    socket.on('close', () => closeSync(file));
  });
}
