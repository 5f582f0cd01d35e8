import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const BUILT_COMMAND = fileURLToPath(new URL('../dist/cli/qdss.js', import.meta.url));

/** Starts the built `qdss serve` on free ports. `said()` is all that it has printed. */
export async function startServe(args = [], command = BUILT_COMMAND) {
  const child = spawn(process.execPath, [command, 'serve', '--port', '0', ...args]);
  const closed = once(child, 'close');
  let said = '';
  const url = await new Promise((resolve, reject) => {
    for (const output of [child.stdout, child.stderr]) {
      output.setEncoding('utf8').on('data', (text) => {
        said += text;
        const address = /The workstation is at (\S+)\n/.exec(said);
        if (address) resolve(address[1]);
      });
    }
    closed.then(() => reject(new Error(`qdss serve ended. Has \`npm run build\` run?\n${said}`)), reject);
  });
  return {
    url,
    said: () => said,
    async stop() {
      child.kill();
      await closed;
    },
  };
}
