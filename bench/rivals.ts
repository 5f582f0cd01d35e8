import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TIMED_RUNS, WARM_UP_RUNS, warmMedian } from './timing.ts';
import type { Workload } from './workloads.ts';

/** A command that times the streams that it is given, in a process of its own. */
export type Engine = readonly [program: string, script: string];

export const OWN_ENGINE: Engine = [process.execPath, join('.cache', 'bench', 'own-process', 'own-process.js')];
export const JAVA_2D: Engine = ['java', join('bench', 'Java2d.java')];

/** Writes the workloads, and returns the arguments that name them to an engine. */
export function writeJobs(workloads: readonly Workload[], folder: string): string[] {
  return workloads.flatMap(({ name, protocol, bytes }) => {
    const file = join(folder, `${name}.bin`);
    writeFileSync(file, bytes);
    return [protocol, file];
  });
}

export function isInstalled([program]: Engine): boolean {
  return spawnSync(program, ['--version']).status === 0;
}

/** Each workload's time. */
export function timeEngine([program, script]: Engine, jobs: readonly string[]): number[] {
  const { status, stdout, stderr } = spawnSync(program, [script, String(WARM_UP_RUNS + TIMED_RUNS), ...jobs], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${script} failed: ${stderr}`);
  return stdout
    .trim()
    .split('\n')
    .map((line) => warmMedian(line.trim().split(' ').map(Number)));
}
