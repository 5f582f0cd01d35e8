import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { fail, readJson, ROOT, tryNode } from './tools.js';

function checkNodeVersion() {
  const wanted = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(wanted, 'en', { numeric: true }) < 0) {
    fail(`This is Node ${process.versions.node}, and the build needs ${wanted} or later: https://nodejs.org/`);
  }
}

/** Goes by versions, because a checkout or a copy changes the files' times. */
function matchesLockFile() {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, { version, optional }]) => {
    if (!existsSync(join(ROOT, folder, 'package.json'))) return optional === true;
    return folder === '' || readJson(folder, 'package.json').version === version;
  });
}

export function installIfNeeded() {
  checkNodeVersion();
  // A link leads to another checkout's packages, which `npm ci` would delete.
  const linked = lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink();
  if (linked || matchesLockFile()) return;

  const npm = process.env.npm_execpath;
  if (!npm) fail('The packages are not installed. Run `npm ci`, or start this task through `npm run`.');
  console.error('Installing the packages…');
  // Without scripts, or `prepare` would come back here. The other flags undo what an outer npm command hands down.
  const flags = ['--ignore-scripts', '--include=dev', '--no-global', '--no-dry-run', '--no-audit', '--no-fund'];
  if (!tryNode(npm, ['ci', '--prefix', ROOT, ...flags])) fail('The packages could not be installed.');
}
