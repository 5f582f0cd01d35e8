import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Machine } from '../src/core/driver/machine.ts';
import { formatHex, readDump } from '../src/core/dumps/index.ts';
import { PROTOCOLS } from '../src/core/protocols/index.ts';
import type { Command } from '../src/core/protocols/messages.ts';
import { Stream } from '../src/core/streams/stream.ts';
import { Desktop } from '../src/core/windows/desktop.ts';
import { BUILT_COMMAND } from './command.ts';
import { timeDrawing } from './own-engine.ts';
import { measure, printTable, timeOf } from './timing.ts';
import { makeWorkload, stretched, WORKLOAD_NAMES, type Workload } from './workloads.ts';

const SEEKS = 40;
/** Prints a process's peak memory in KiB. On Linux, maxRSS would count what its parent held when it forked. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync } from 'node:fs';
  const onLinux = () => /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
  process.on('exit', () => console.log(process.platform === 'linux' ? onLinux() : process.resourceUsage().maxRSS));
`)}`;

const least = (run: () => number): number => Math.min(run(), run(), run());

function worstSeek({ protocol, bytes }: Workload): number {
  const machine = new Machine();
  const stream = new Stream({ title: 'Benchmark', protocol: PROTOCOLS[protocol] });
  const work = (): void => {
    while (stream.work() || machine.work());
  };
  stream.open(new Desktop(machine));
  stream.append(bytes);
  stream.end();
  work();
  // The golden ratio spreads the places evenly, and jumps both ways.
  const places = Array.from({ length: SEEKS }, (_, turn) =>
    Math.floor(((turn * 0.618034) % 1) * stream.counts.messages),
  );
  return Math.max(...places.map((place) => timeOf(() => (stream.seek(place), work()))));
}

function reportGrowth(): void {
  const rows = WORKLOAD_NAMES.map((name) => {
    const workload = makeWorkload(name);
    const tenfold = stretched(workload, 10 * workload.bytes.length);
    // The short input is each tenth in turn. The same bytes again would stay in the processor's cache, as the long one cannot.
    const { length } = workload.bytes;
    const tenth = (run: number): Workload => ({
      ...workload,
      bytes: tenfold.bytes.subarray((run % 10) * length, ((run % 10) + 1) * length),
    });
    const growth = least(() => timeDrawing(tenfold)) / measure((run) => timeDrawing(tenth(run)));
    return [name, `${growth.toFixed(1)} ×`, worstSeek(stretched(workload, 10e6)).toFixed(0)];
  });
  const { bytes } = makeWorkload('life');
  const [short, long] = [1e6, 10e6].map((length) => formatHex(bytes.subarray(0, length)));
  const growth = least(() => timeOf(() => readDump(long))) / measure(() => timeOf(() => readDump(short)));
  printTable('Growth and seeking', [
    ['Workload', 'Time for ten times the input', `Slowest of ${SEEKS} seeks in 10 MB, ms`],
    ...rows,
    ['reading hex', `${growth.toFixed(1)} ×`, ''],
  ]);
}

function reportHugeShapes(): void {
  const microseconds = (command: string, width: number, height: number): string => {
    const args: Command['args'] =
      command === 'DRAW_LINE' ? { x1: 0, y1: 0, x2: width, y2: height } : { x: 0, y: 0, width, height };
    // In two colors by turns, so that no shape is merged with the one before.
    const pair = (red: number): Command[] => [
      { command: 'SET_DRAWING_COLOR', args: { red, green: 0, blue: 0 } },
      { command, args },
    ];
    const bytes = PROTOCOLS.nibble.encode(Array.from({ length: 1000 }, (_, nth) => pair(1 + (nth % 2))).flat());
    return measure(() => timeDrawing({ protocol: 'nibble', bytes })).toFixed(0);
  };
  printTable('Huge shapes', [
    ['Shape', '800 × 600, µs', '65,535 × 65,535, µs'],
    ...['FILL_RECTANGLE', 'DRAW_RECTANGLE', 'FILL_OVAL', 'DRAW_OVAL', 'DRAW_LINE'].map((command) => [
      command,
      microseconds(command, 800, 600),
      microseconds(command, 0xffff, 0xffff),
    ]),
  ]);
}

function reportRender(folder: string): void {
  const runs = [
    ['life', 110e6],
    ['vectors', 110e6],
    ['life', 256 * 2 ** 20],
  ] as const;
  const rows = runs.map(([name, length]) => {
    const file = join(folder, 'long.bin');
    const { bytes } = stretched(makeWorkload(name), length);
    writeFileSync(file, bytes);
    const start = performance.now();
    const render = ['--import', REPORT_PEAK, BUILT_COMMAND, 'render', file, '-o', join(folder, 'long.png')];
    const { status, stdout, stderr } = spawnSync(process.execPath, render, { encoding: 'utf8' });
    if (status !== 0) throw new Error(`qdss render failed: ${stderr}`);
    return [
      name,
      (bytes.length / 1e6).toFixed(0),
      ((performance.now() - start) / 1000).toFixed(1),
      (Number(stdout) / 1024).toFixed(0),
    ];
  });
  printTable('qdss render', [['Workload', 'MB', 'Seconds', 'Peak memory, MiB'], ...rows]);
}

/** How time and memory grow with the input. */
export function reportScale(folder: string): void {
  reportRender(folder);
  reportGrowth();
  reportHugeShapes();
}
