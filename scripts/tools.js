// Runs Node programs without a shell, so that the tasks work alike on Linux, macOS and Windows.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..');

export function readJson(...path) {
  return JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Returns whether the script succeeded. */
export function tryNode(script, args) {
  const { status, error } = spawnSync(process.execPath, [script, ...args], { cwd: ROOT, stdio: 'inherit' });
  if (error) throw error;
  return status === 0;
}

/** The script behind a command of an installed package. */
export function scriptOf(packageName, command = packageName) {
  const { bin } = readJson('node_modules', packageName, 'package.json');
  return join(ROOT, 'node_modules', packageName, typeof bin === 'string' ? bin : bin[command]);
}

/** Runs a package's command, and ends this process if it fails. The command has said why by then. */
export function runTool(packageName, command, ...args) {
  if (!tryNode(scriptOf(packageName, command), args)) process.exit(1);
}
