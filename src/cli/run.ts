import { access } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { encode } from 'fast-png';
import { Machine, type DeviceName } from '../core/driver/machine.ts';
import { SCREEN } from '../core/hardware/video-memory.ts';
import { describeStall, FastClock } from '../core/programs/fast-clock.ts';
import { connectWorkstation, type Program } from '../core/programs/workstation.ts';
import { causeOf, EXIT, Failure } from './failure.ts';
import { printable, tell } from './terminal.ts';

export interface RunOptions {
  readonly device: DeviceName;
  readonly output?: string;
}

async function load(url: string): Promise<Program> {
  const module = (await import(/* @vite-ignore */ url)) as { default?: unknown };
  if (typeof module.default !== 'function') throw new TypeError('a program needs a function as its default export');
  return module.default as Program;
}

/** The error's message, after the place in the program where it was thrown. */
function describeError(error: unknown, file: string, url: string): string {
  const line = error instanceof Error ? /^:(\d+)/.exec(error.stack?.split(url)[1] ?? '')?.[1] : undefined;
  return `${file}${line ? `, line ${line}` : ''}: ${error instanceof Error ? error.message : String(error)}`;
}

function play(machine: Machine, url: string): Promise<unknown> {
  return new Promise((finish, fail) => {
    const clock = new FastClock(machine, setImmediate);
    const print = (text: string): void => console.log(text.split('\n').map(printable).join('\n'));
    const workstation = connectWorkstation(machine, { print, fail, wake: () => clock.wake() });
    // Node has nothing left to do, so neither the machine nor a timer or file of the program's own can wake it.
    process.once('beforeExit', () => fail(new Error(describeStall(machine))));
    process.on('unhandledRejection', fail).on('uncaughtException', fail);
    load(url)
      .then((program) => program(workstation))
      .then(finish, fail);
  });
}

export async function run(file: string, { device, output }: RunOptions): Promise<void> {
  await access(file).catch((error: unknown) => {
    throw new Failure(`cannot read ${file}: ${causeOf(error)}`);
  });
  const url = pathToFileURL(resolve(file)).href;
  const machine = new Machine(device);
  machine.system.trace.onEntry = ({ event }) => event.kind === 'report' && tell(`${event.name}: ${event.text}`);
  let status: number = EXIT.done;
  await play(machine, url).catch((error: unknown) => {
    for (const line of describeError(error, file, url).split('\n')) tell(line);
    status = EXIT.hadErrors;
  });
  if (output !== undefined) {
    while (machine.drawing?.processor.work());
    const pixels = new Uint32Array(SCREEN.width * SCREEN.height);
    machine.display.scanOut(SCREEN, pixels);
    (await import('node:fs')).writeFileSync(output, encode({ ...SCREEN, data: new Uint8Array(pixels.buffer) }));
  }
  process.stderr.write('', () => process.stdout.write('', () => process.exit(status)));
}
