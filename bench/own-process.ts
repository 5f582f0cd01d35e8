// The counterpart of Java2d.java, with the same arguments and output: RUNS PROTOCOL FILE [PROTOCOL FILE ...]
import { readFileSync } from 'node:fs';
import type { ProtocolName } from '../src/core/protocols/messages.ts';
import { timeDrawing } from './own-engine.ts';

const [runs, ...jobs] = process.argv.slice(2);
for (let index = 0; index < jobs.length; index += 2) {
  const workload = { protocol: jobs[index] as ProtocolName, bytes: new Uint8Array(readFileSync(jobs[index + 1])) };
  console.log(Array.from({ length: Number(runs) }, () => timeDrawing(workload)).join(' '));
}
