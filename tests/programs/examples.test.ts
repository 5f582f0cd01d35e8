import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DOP_KINDS } from '../../src/core/driver/dops/layout.ts';
import { PROGRAM_EXAMPLES } from '../../src/examples/programs/index.ts';
import { REHEARSALS } from '../../src/examples/programs/rehearsals.ts';
import { open } from '../driver/kit.ts';
import { BUILT_COMMAND } from '../serve.ts';

const run = (...args) => spawnSync(process.execPath, [BUILT_COMMAND, 'run', ...args], { encoding: 'utf8' });

test('between them the examples use every QIO and DOP, and none is refused', async () => {
  const used = new Set();
  const faults = [];
  for (const { name, device } of PROGRAM_EXAMPLES) {
    const kit = open(device);
    if (kit.machine.drawing) kit.machine.drawing.processor.tracesDops = true;
    kit.machine.system.trace.onEntry = ({ event }) => {
      used.add(`${event.kind} ${event.name}`);
      // A QIO's status is filled in after its entry is made.
      queueMicrotask(
        () => event.kind !== 'completion' && event.status % 2 === 0 && faults.push(`${name}: ${event.text}`),
      );
    };
    const { default: program } = await import(`../../src/examples/programs/${name}.js`);
    await Promise.all([program(kit), REHEARSALS[name]?.(kit)]);
    faults.push(...kit.failures);
  }
  const qios = open().machine.services.names.map((name) => `qio ${name}`);
  const wanted = [...qios, ...DOP_KINDS.map(({ title }) => `dop ${title}`)];
  expect([qios.length, wanted.filter((name) => !used.has(name)), faults]).toEqual([40, [], []]);
});

describe('qdss run', () => {
  const folder = mkdtempSync(join(tmpdir(), 'qdss-run-'));
  function runText(text, ...args) {
    const file = join(folder, 'program.mjs');
    writeFileSync(file, text);
    return run(file, ...args);
  }

  test('lists the examples', () => {
    expect(run('--list').stdout.trim().split('\n')).toEqual(PROGRAM_EXAMPLES.map(({ name }) => name));
  });

  test.each(PROGRAM_EXAMPLES)('runs $name', ({ name }) => {
    expect(run(name)).toMatchObject({ status: 0, stderr: '' });
  });

  test('prints text as text, on the machine that was asked for', () => {
    const program = `export default ({ print, uis }) => { print('a\\u001b[2J'); uis.createWindow({ width: 9, height: 9 }); }`;
    expect(runText(program, '--device', 'qvss')).toMatchObject({
      status: 1,
      stdout: 'a\\u001b[2J\n',
      stderr: expect.stringContaining('need a QDSS'),
    });
  });

  test.each([
    ['export default () => {\n  throw new Error("oops");\n}', 'line 2: oops'],
    ['export default ({ sys }) => sys.waitfr(3)', 'can no longer happen'],
    ['export default () => new Promise(() => {})', 'can no longer happen'],
    ['export const other = 1', 'default export'],
    ['export default (', 'Unexpected end of input'],
  ])('ends %j with exit 1', (program, message) => {
    expect(runText(program)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });

  test('refuses what is neither a file nor an example', () => {
    expect(run('no-such-thing')).toMatchObject({ status: 2, stderr: expect.stringContaining('--list') });
  });
});
