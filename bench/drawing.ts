import type { Browser } from '@playwright/test';
import { timeCanvas2d } from './canvas2d.ts';
import { timeJava2d } from './java2d.ts';
import { timeDrawing } from './own-engine.ts';
import { measure, printTable } from './timing.ts';
import { makeWorkload, WORKLOAD_NAMES } from './workloads.ts';

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Our time on each workload, beside Java2D's and Canvas 2D's. */
export async function compareDrawing(browser: Browser, folder: string): Promise<void> {
  const workloads = WORKLOAD_NAMES.map(makeWorkload);
  const own = workloads.map((workload) => measure(() => timeDrawing(workload)));
  const java = timeJava2d(workloads, folder);
  const canvas: number[] = [];
  for (const workload of workloads) canvas.push(await timeCanvas2d(browser, workload));

  const speeds = [java, canvas].map((times) => times?.map((time, index) => time / own[index]));
  const ratio = (value: number | undefined): string => (value === undefined ? '' : `${value.toFixed(2)} ×`);
  printTable('Drawing', [
    ['Workload', 'MB', 'Ours, ms', 'Java2D, ms', 'Canvas 2D, ms', 'Speed against Java2D', 'Against Canvas 2D'],
    ...workloads.map(({ name, bytes }, index) => [
      name,
      (bytes.length / 1e6).toFixed(1),
      ...[own, java, canvas].map((times) => times?.[index].toFixed(0) ?? ''),
      ...speeds.map((values) => ratio(values?.[index])),
    ]),
    ['geometric mean', '', '', '', '', ...speeds.map((values) => ratio(values && geometricMean(values)))],
  ]);
}
