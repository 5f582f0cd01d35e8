// A program shares the worker's globals. Here its timers, console and stray errors are told from the worker's own.
import type { Run } from './run.ts';

/** Only programs are loaded from such URLs. */
const PROGRAM_SCHEME = 'blob:';
/** Enough to reach the program from the depths of the window manager. V8 keeps 10 unless told. */
const STACK_FRAMES = 50;

type CurrentRun = () => Run | undefined;

export function adoptGlobals(current: CurrentRun): void {
  Reflect.set(Error, 'stackTraceLimit', STACK_FRAMES);
  adoptTimers(current, 'setTimeout', 'clearTimeout');
  adoptTimers(current, 'setInterval', 'clearInterval');
  adoptConsole(current);
  adoptErrors(current);
}

/** A module that does not parse has no stack, but a browser names the place when it reports the error. */
export function lineOfSyntaxError(error: SyntaxError, url: string): number | undefined {
  let line: number | undefined;
  const read = (event: ErrorEvent): void => {
    event.preventDefault();
    if (event.filename === url) line = event.lineno;
  };
  addEventListener('error', read, { once: true });
  reportError(error);
  return line;
}

/** Who called the function that made `probe`: the worker, the program that runs, or one that has ended. */
function callerOf(probe: Error, run: Run | undefined): 'worker' | Run | undefined {
  const frame = probe.stack?.match(/^.*:\d+:\d+\)?$/gm)?.at(1);
  if (!frame?.includes(PROGRAM_SCHEME)) return 'worker';
  return run?.isAlive && frame.includes(run.url) ? run : undefined;
}

function adoptTimers(
  current: CurrentRun,
  setName: 'setTimeout' | 'setInterval',
  clearName: 'clearTimeout' | 'clearInterval',
): void {
  const set = globalThis[setName].bind(globalThis);
  const clear = globalThis[clearName].bind(globalThis);
  Reflect.set(globalThis, setName, (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]) => {
    const caller = callerOf(new Error(), current());
    if (caller === 'worker') return set(callback, delay, ...values);
    return caller?.timers.set(() => callback(...values), delay, setName === 'setInterval');
  });
  Reflect.set(globalThis, clearName, (id?: number) => (id && id < 0 ? current()?.timers.clear(id) : clear(id)));
}

function adoptConsole(current: CurrentRun): void {
  for (const name of ['log', 'info', 'warn', 'error'] as const) {
    const write = console[name].bind(console);
    console[name] = (...values: unknown[]) => {
      const caller = callerOf(new Error(), current());
      if (caller === 'worker') write(...values);
      else caller?.workstation.print(...values);
    };
  }
}

/** Left alone, a program's uncaught error would count as the worker's death. */
function adoptErrors(current: CurrentRun): void {
  const stackOf = (error: unknown): string => (error instanceof Error && error.stack) || '';
  addEventListener('error', (event) => {
    const places = `${event.filename} ${stackOf(event.error)}`;
    if (!places.includes(PROGRAM_SCHEME)) return;
    event.preventDefault();
    const run = current();
    if (run && places.includes(run.url)) run.fail(event.error, event.filename === run.url ? event.lineno : undefined);
  });
  addEventListener('unhandledrejection', (event) => {
    const run = current();
    const stack = stackOf(event.reason);
    const isLeftover = stack.includes(PROGRAM_SCHEME) && !(run?.isAlive && stack.includes(run.url));
    if (isLeftover || run?.isAlive) event.preventDefault();
    if (!isLeftover) run?.fail(event.reason);
  });
}
