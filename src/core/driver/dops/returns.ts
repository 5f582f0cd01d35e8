import type { ProcessorMemory } from '../../system/memory.ts';
import { append, entriesOf } from '../../system/queues.ts';
import { RET } from '../viewports/layout.ts';
import type { Viewport } from '../viewports/viewport.ts';
import type { Viewports } from '../viewports/viewports.ts';
import { COMMON_BLOCK, DOP_FLAGS } from './layout.ts';

export function returnQueueOf(viewport: Viewport, isLarge: boolean): number {
  return viewport.returnQueues + (isLarge ? RET.RET$L_RETURN_LARGE_FLINK : RET.RET$L_RETURN_FLINK);
}

/** Where DOPs go when they are done. */
export class Returns {
  constructor(
    private readonly memory: ProcessorMemory,
    private readonly viewports: Viewports,
  ) {}

  /** Puts a DOP on the return queue that its flags and size choose, and completes its Insert DOP. */
  retire(viewport: Viewport, dop: number, status?: number, reason?: string): void {
    const { memory } = this;
    if (viewport.insertions.size > 0) {
      viewport.insertions.get(dop)?.complete(status, reason);
      viewport.insertions.delete(dop);
    }
    const flags = memory.word(dop + COMMON_BLOCK.DOP$W_FLAGS);
    if (flags & DOP_FLAGS.DOP$M_NO_RETURN) return;
    const home = flags & DOP_FLAGS.DOP$M_SYSTEM_DOP ? this.viewports.systemwide : viewport;
    const isLarge =
      memory.word(dop + COMMON_BLOCK.DOP$W_SIZE) > memory.word(home.returnQueues + RET.RET$W_SMALL_DOP_SIZE);
    append(memory, returnQueueOf(home, isLarge), dop);
  }

  /** Completes the Get Free DOPs requests that have as many as they asked for. */
  notify(viewport: Viewport): void {
    // Each queue is walked once, however many requests wait on it.
    const lengths: (number | undefined)[] = [];
    const due = viewport.awaitingFreeDops.take(({ p2: count, p3: size }) => {
      lengths[size] ??= entriesOf(this.memory, returnQueueOf(viewport, size === 1), Infinity).length;
      return lengths[size] >= count;
    });
    for (const request of due) request.complete();
  }
}
