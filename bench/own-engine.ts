import { Machine } from '../src/core/driver/machine.ts';
import { PROTOCOLS } from '../src/core/protocols/index.ts';
import { Desktop } from '../src/core/windows/desktop.ts';
import { timeOf } from './timing.ts';
import type { Workload } from './workloads.ts';

/** One run of the whole path, from bytes through DOPs and their queues to the window's pixels in video memory. */
export function timeDrawing({ protocol, bytes }: Pick<Workload, 'protocol' | 'bytes'>): number {
  const machine = new Machine();
  const player = PROTOCOLS[protocol].play(new Desktop(machine), 'Benchmark', {
    message: () => undefined,
    problem: () => undefined,
  });
  return timeOf(() => {
    for (let fed = 0; fed < bytes.length; machine.work()) fed += player.feed(bytes.subarray(fed));
    while (!player.reveal()) machine.work();
    while (machine.work());
  });
}
