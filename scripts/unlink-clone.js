// Mends `npm install --global GIT-URL`, as the first step of `prepare`.
//
// To fetch the build's tools, npm runs `npm install` in a temporary clone, and that inherits --global: it replaces the
// package's global folder with a link to the clone. npm then unpacks the package through the link, and deletes the
// clone. With a folder in the link's place again, the package stays. Any dependencies are gone by then, which is why
// the build bundles them.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT } from './tools.js';

// `npm link` and `npm install --global .` link to a checkout on purpose.
const isTemporaryClone = /_cacache[\\/]tmp[\\/]git-clone/.test(ROOT);
const prefix = process.env.npm_config_global_prefix;

if (isTemporaryClone && prefix) {
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', readJson('package.json').name);
  if (existsSync(folder) && lstatSync(folder).isSymbolicLink() && realpathSync(folder) === realpathSync(ROOT)) {
    unlinkSync(folder);
    mkdirSync(folder);
  }
}
