import { proxy } from 'comlink';
import type { Frame } from '../../worker/frames.ts';
import type { WorkerApi } from '../../worker/main.ts';
import { newId } from '../../worker/workspace.ts';
import { attempt, dismiss, notify } from '../kit/notices.ts';
import { paint } from '../screen/canvas.ts';
import { updateReduction } from '../screen/reduction.ts';
import { updateStatus } from '../stores/status.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { isFlooded, noteFrame } from './flood.ts';
import { Thread } from './thread.ts';

/** A worker that dies this often so quickly is being killed by what it replays. */
const MOST_DEATHS = 3;
const DEATHS_MILLISECONDS = 20_000;
const REST_MILLISECONDS_IN_A_FLOOD = 50;
const SILENCE_MILLISECONDS = 8000;
const NOTICE = 'worker';
const SILENCE_NOTICE = 'worker-silence';

let thread: Thread<WorkerApi> | undefined;
let deaths: number[] = [];
let silence: ReturnType<typeof setTimeout> | undefined;
const startListeners = new Set<() => void>();

/** Calls the listener now and after every restart: the time to give a service what the page holds for it. */
export function onWorkerStart(listener: () => unknown): () => void {
  const run = (): void => attempt(listener);
  startListeners.add(run);
  if (thread) run();
  return () => startListeners.delete(run);
}

/** Ends the worker, whatever it is doing, and replays the streams in a new one. Waiting calls fail as aborted. */
export function restartWorker(): void {
  thread?.stop();
  heard();
  const started = new Thread<WorkerApi>(
    new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module', name: 'machine' }),
    recover,
  );
  thread = started;
  const showIfCurrent = async (frame: Frame): Promise<void> => (thread === started ? show(frame) : undefined);
  attempt(() => started.ask((remote) => remote.start(useWorkspace.getState().machine, proxy(showIfCurrent))));
  // Where locks are missing or blocked, a silent death shows only as silence.
  watchLife(started).catch(() => undefined);
  for (const listener of startListeners) listener();
}

/** Starts the worker if it has been given up on. */
export function reviveWorker(): void {
  if (thread) return;
  dismiss(NOTICE);
  restartWorker();
}

/** Restarts the worker unless it answers in time. A program that never waits can be ended in no other way. */
export async function insist(answer: Promise<unknown>, milliseconds: number): Promise<void> {
  const timer = setTimeout(restartWorker, milliseconds);
  await Promise.allSettled([answer]);
  clearTimeout(timer);
}

export function askWorker(how: 'call' | 'query', name: string, method: string, args: unknown[]): Promise<unknown> {
  if (!thread) return Promise.reject(new DOMException('The machine is not running.', 'AbortError'));
  silence ??= setTimeout(reportSilence, SILENCE_MILLISECONDS);
  return thread.ask((remote) => remote[how](name, method, ...args)).finally(heard);
}

function show({ status, patch }: Frame): Promise<void> {
  heard();
  if (patch) {
    paint(patch);
    updateReduction(patch.area);
  }
  noteFrame(status);
  updateStatus(status);
  return new Promise((resolve) =>
    requestAnimationFrame(() => (isFlooded() ? setTimeout(resolve, REST_MILLISECONDS_IN_A_FLOOD) : resolve())),
  );
}

async function watchLife(watched: Thread<WorkerApi>): Promise<void> {
  const lock = `qdss-worker-${newId()}`;
  await watched.ask((remote) => remote.holdLock(lock));
  await navigator.locks.request(lock, () => {
    if (thread === watched) recover('the browser ended it, perhaps for lack of memory');
  });
}

function recover(cause: string): void {
  const now = performance.now();
  deaths = [...deaths.filter((time) => now - time < DEATHS_MILLISECONDS), now];
  if (deaths.length < MOST_DEATHS) {
    restartWorker();
    const text = `The machine stopped (${cause}). It has been restarted, and your streams replayed.`;
    notify({ key: NOTICE, severity: 'warning', text });
    return;
  }
  thread?.stop();
  thread = undefined;
  const newest = useWorkspace.getState().streams.findLast(({ stoppedAt }) => stoppedAt !== 0);
  const run = (): void => {
    useWorkspace.setState(({ streams }) => ({
      streams: streams.map((stream) => (stream.id === newest?.id ? { ...stream, stoppedAt: 0 } : stream)),
    }));
    reviveWorker();
  };
  notify({
    key: NOTICE,
    severity: 'error',
    text: `The machine keeps stopping (${cause}). Your work is kept, and can still be saved.`,
    action: { label: newest ? 'Restart without the newest stream' : 'Restart', run },
  });
}

function heard(): void {
  clearTimeout(silence);
  silence = undefined;
  dismiss(SILENCE_NOTICE);
}

/** A call may rightly take long, as a program's run does, so only a worker that ignores a trivial one is stuck. */
function reportSilence(): void {
  attempt(() => thread?.ask((remote) => remote.ping()).then(heard));
  silence = setTimeout(() => {
    const action = { label: 'Restart', run: restartWorker };
    notify({ key: SILENCE_NOTICE, severity: 'warning', text: 'The machine is not answering.', action });
  }, SILENCE_MILLISECONDS / 4);
}
