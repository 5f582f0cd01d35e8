import { CONDITIONS } from '../system/conditions.ts';
import { insque, remque } from '../system/queues.ts';
import type { QioCall } from '../system/request.ts';
import { statusOf, type System } from '../system/system.ts';
import type { TraceEvent } from '../system/trace.ts';
import { longword } from './memory-interface.ts';

/** VMS's system services and the VAX's queue instructions. A status is odd for success. */
export interface Sys {
  /** A new channel to 'SYS$WORKSTATION'. */
  assign(name: string): number;
  /** Releases all that was made through the channel. */
  dassgn(chan: number): number;
  /** Tells whether the request was accepted; the IOSB gets its final status. */
  qio(call: QioCall): number;
  /** As `qio`, but resolves only when the request has completed. */
  qiow(call: QioCall): Promise<number>;
  setef(efn: number): number;
  clref(efn: number): number;
  waitfr(efn: number): Promise<number>;
  insque(entry: number, predecessor: number): void;
  /** The entry, or 0 if the queue was empty. */
  remque(entry: number): number;
  /** Lets the machine run for so many milliseconds of its own clock. */
  wait(ms: number): Promise<void>;
}

const QIO_ARGUMENTS = ['efn', 'chan', 'func', 'iosb', 'astadr', 'astprm', 'p1', 'p2', 'p3', 'p4', 'p5', 'p6'];

function checked(call: QioCall): QioCall {
  if (typeof call !== 'object' || call === null)
    throw new TypeError('$QIO takes one object, such as { chan, func, p1 }');
  const entries = Object.entries(call).map(([name, value]): [string, number] => {
    if (!QIO_ARGUMENTS.includes(name))
      throw new TypeError(`$QIO has no argument ${name}: it takes ${QIO_ARGUMENTS.join(', ')}`);
    // The AST's parameter is the program's own, and comes back with its sign.
    return [name, name === 'astprm' && typeof value === 'number' ? value : longword(value, `${name} of $QIO`)];
  });
  return { chan: 0, func: 0, ...Object.fromEntries(entries) };
}

export function createSys(system: System): Sys {
  const { memory, eventFlags } = system;

  /** A program goes on only after the machine has had a turn, so a loop of waits never starves it. */
  function waitFor(start: (resume: () => void) => number): Promise<number> {
    let resume = (): void => undefined;
    const resumed = new Promise<void>((resolve) => (resume = () => system.afterAsts(resolve)));
    const status = start(resume);
    if (!(status & 1)) resume();
    return resumed.then(() => status);
  }

  function onFlag(name: string, efn: number, service: (flag: number) => unknown): number {
    const flag = longword(efn, `the event flag of ${name}`);
    const event: TraceEvent = { kind: 'service', name, text: `event flag ${flag}` };
    event.status = statusOf(event, () => service(flag));
    system.trace.record(event);
    return event.status;
  }

  return {
    assign: (name) => system.assign(name),
    dassgn: (chan) => system.deassign(longword(chan, 'the channel of $DASSGN')),
    qio: (call) => system.qio(checked(call)),
    qiow: (call) => waitFor((resume) => system.qio(checked(call), resume)),
    setef: (efn) => onFlag('$SETEF', efn, (flag) => eventFlags.set(flag)),
    clref: (efn) => onFlag('$CLREF', efn, (flag) => eventFlags.clear(flag)),
    waitfr: (efn) => waitFor((resume) => onFlag('$WAITFR', efn, (flag) => eventFlags.whenSet(flag, resume))),
    insque(entry, predecessor): void {
      insque(memory, longword(entry, "INSQUE's entry"), longword(predecessor, "INSQUE's predecessor"));
      system.trace.noteQueued(entry);
    },
    remque: (entry) => remque(memory, longword(entry, "REMQUE's entry")),
    async wait(ms): Promise<void> {
      if (typeof ms !== 'number' || !(ms >= 0)) throw new TypeError(`sys.wait takes milliseconds, not ${String(ms)}`);
      await waitFor((resume) => {
        if (ms !== Infinity) system.clock.after(ms, resume);
        return CONDITIONS.SS$_NORMAL;
      });
    },
  };
}
