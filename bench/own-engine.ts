import { Machine } from '../src/core/driver/machine.ts';
import { PROTOCOLS } from '../src/core/protocols/index.ts';
import type { StreamListener } from '../src/core/protocols/protocol.ts';
import { Desktop } from '../src/core/windows/desktop.ts';
import { timeOf } from './timing.ts';
import type { Workload } from './workloads.ts';

// As in the page, one machine serves stream after stream, each in a new window.
const machine = new Machine();
const desktop = new Desktop(machine);
const NO_LISTENER: StreamListener = { message: () => undefined, problem: () => undefined };

/** One run of the whole path, from bytes through DOPs and their queues to the window's pixels in video memory. */
export function timeDrawing({ protocol, bytes }: Pick<Workload, 'protocol' | 'bytes'>): number {
  const player = PROTOCOLS[protocol].play(desktop, 'Benchmark', NO_LISTENER);
  const time = timeOf(() => {
    for (let fed = 0; fed < bytes.length; machine.work()) fed += player.feed(bytes.subarray(fed));
    while (!player.reveal()) machine.work();
    while (machine.work());
  });
  player.close();
  return time;
}
