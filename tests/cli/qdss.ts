import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { BUILT_COMMAND } from '../serve.ts';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'qdss-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the built command to its end. */
export function qdss(args, input = '', command = BUILT_COMMAND) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], { input, maxBuffer: 2 ** 28 });
  return { status, bytes: stdout, out: String(stdout), said: String(stderr) };
}
