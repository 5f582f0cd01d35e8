import { create } from 'zustand';

/** Work that the user waits for. The console shows the oldest, with a progress bar and Cancel. */
interface Job {
  /** As in "Reading life.bin". */
  readonly label: string;
  readonly cancel: () => void;
  /** From 0 to 1, where the work can tell. */
  readonly done?: number;
}

export const useJobs = create<{ readonly jobs: ReadonlyMap<symbol, Job> }>(() => ({ jobs: new Map() }));

export async function asJob<Result>(
  job: Job,
  work: (report: (done?: number) => void) => Promise<Result>,
): Promise<Result> {
  const key = Symbol();
  const report = (done?: number): void =>
    useJobs.setState(({ jobs }) => ({ jobs: new Map(jobs).set(key, { ...job, done }) }));
  report();
  try {
    return await work(report);
  } finally {
    useJobs.setState(({ jobs }) => ({ jobs: new Map([...jobs].filter(([other]) => other !== key)) }));
  }
}

export function cancelJobs(): void {
  for (const { cancel } of useJobs.getState().jobs.values()) cancel();
}
