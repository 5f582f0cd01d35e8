// The tarball as a user gets it, with its dependencies linked in so that no network is needed.
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { decode } from 'fast-png';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { frame } from '../nibble-client.ts';
import { startServe } from '../serve.ts';
import { qdss } from './qdss.ts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const folder = mkdtempSync(join(tmpdir(), 'qdss-test-'));
const installed = join(folder, 'node_modules', manifest.name);
const command = join(installed, manifest.bin.qdss);

const USER_MODULE = `
import { createWorkstation, EncodingError, nibble, rfc493, type StreamRecord } from 'qdss-workstation';

const { sys, memory, symbols: $, print } = createWorkstation({ device: 'qdss4' });
const id: number = memory.longs(0);
const status: number = await sys.qiow({
  chan: sys.assign('SYS$WORKSTATION'), func: $.IO$_SENSEMODE, p1: $.IO$C_QD_GET_VIEWPORT_ID, p2: id, p3: 4,
});
const records: StreamRecord[] = rfc493.decode(rfc493.encode([{ command: 'NULL', args: {} }]));
print(status === $.SS$_NORMAL, records[0].kind, nibble.encode([{ command: 'CLEAR', args: {} }]).length, EncodingError.name);

// @ts-expect-error The types are real ones, and not "any".
export const wrong = () => sys.assign(1);
`;

beforeAll(() => {
  // A copy without scripts, because packing would build again under the other tests' feet.
  const source = join(folder, 'source');
  for (const name of ['dist', 'clients', 'docs', '.gitignore']) cpSync(name, join(source, name), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const [{ filename }] = JSON.parse(execSync('npm pack --json --offline', { cwd: source }));
  execSync(`tar -xzf ${filename}`, { cwd: source });
  mkdirSync(join(folder, 'node_modules'));
  renameSync(join(source, 'package'), installed);
  for (const name of Object.keys(manifest.dependencies)) {
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
}, 120_000);

afterAll(() => rmSync(folder, { recursive: true }));

test('qdss render and qdss run work', () => {
  expect(readFileSync(command, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  const { data } = decode(qdss(['render', '-', '-o', '-'], frame(0x123456, 0, 0, 1, 1), command).bytes);
  expect([...data.subarray(0, 3)]).toEqual([0x12, 0x34, 0x56]);
  const [example] = qdss(['run', '--list'], '', command).out.split('\n');
  expect(qdss(['run', example], '', command).status).toBe(0);
});

test('qdss serve has the page and its script', async () => {
  const server = await startServe([], command);
  onTestFinished(() => server.stop());
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(server.url)).text());
  expect((await fetch(new URL(script, server.url))).headers.get('content-type')).toContain('javascript');
});

test('the library compiles with its types under NodeNext, and runs', () => {
  writeFileSync(join(folder, 'user.mts'), USER_MODULE);
  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022'];
  expect(node(resolve('node_modules/typescript/bin/tsc'), ...options, 'user.mts').stdout).toBe('');
  expect(node('user.mjs')).toMatchObject({ status: 0, stdout: 'true message 6 EncodingError\n', stderr: '' });
});
