import { create } from 'zustand';
import type { FilesApi } from '../../worker/files/main.ts';
import { Thread, type Remote } from './thread.ts';

/** What the user is waiting for, as in "Reading life.bin". */
export const useFileWork = create<{ readonly labels: readonly string[] }>(() => ({ labels: [] }));

let thread: Thread<FilesApi> | undefined;

/** Asks the worker that reads and writes files, which starts at its first question. A label shows progress. */
export async function askFiles<Result>(
  question: (files: Remote<FilesApi>) => Promise<Result>,
  label?: string,
): Promise<Result> {
  thread ??= new Thread(
    new Worker(new URL('../../worker/files/main.ts', import.meta.url), { type: 'module', name: 'files' }),
    (cause) => cancelFileWork(new Error(`The worker that reads files stopped: ${cause}.`)),
  );
  if (label === undefined) return thread.ask(question);
  useFileWork.setState(({ labels }) => ({ labels: [...labels, label] }));
  try {
    return await thread.ask(question);
  } finally {
    useFileWork.setState(({ labels }) => ({ labels: labels.toSpliced(labels.indexOf(label), 1) }));
  }
}

export function cancelFileWork(reason?: Error): void {
  thread?.stop(reason);
  thread = undefined;
}
