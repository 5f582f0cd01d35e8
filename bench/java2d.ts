import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TIMED_RUNS, WARM_UP_RUNS, warmMedian } from './timing.ts';
import type { Workload } from './workloads.ts';

/** Each workload's time, or nothing where there is no Java. */
export function timeJava2d(workloads: readonly Workload[], folder: string): number[] | undefined {
  const files = workloads.flatMap(({ name, protocol, bytes }) => {
    const file = join(folder, `${name}.bin`);
    writeFileSync(file, bytes);
    return [protocol, file];
  });
  const java = spawnSync('java', [join('bench', 'Java2d.java'), String(WARM_UP_RUNS + TIMED_RUNS), ...files], {
    encoding: 'utf8',
  });
  if (java.status === 0)
    return java.stdout
      .trim()
      .split('\n')
      .map((line) => warmMedian(line.trim().split(' ').map(Number)));
  console.error(`Java2D is left out: ${java.error?.message ?? java.stderr}`);
  return undefined;
}
