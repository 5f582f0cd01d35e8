import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { fileURLToPath } from 'node:url';

export const BUILT_COMMAND = fileURLToPath(new URL('../dist/cli/qdss.js', import.meta.url));

const FREE_PORTS = ['--port', '0', '--nibble-port', '0', '--rfc493-port', '0'];

/** Starts the built `qdss serve` on free ports. `said()` is all that it has printed. */
export async function startServe(args = [], command = BUILT_COMMAND) {
  const child = spawn(process.execPath, [command, 'serve', ...FREE_PORTS, ...args]);
  const closed = once(child, 'close');
  const sockets = [];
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
  const portOf = (protocol) => Number(new RegExp(`Listening for ${protocol} clients on port (\\d+)`).exec(said)[1]);
  return {
    url,
    portOf,
    said: () => said,
    /** A client's socket. Its `heard()` is all the bytes that have come back. */
    async connect(protocol = 'nibble') {
      const socket = connect(portOf(protocol), '127.0.0.1');
      const heard = [];
      sockets.push(socket);
      await once(socket, 'connect');
      socket.on('data', (bytes) => heard.push(...bytes)).on('error', () => socket.destroy());
      return Object.assign(socket, { heard: () => [...heard] });
    },
    async stop() {
      for (const socket of sockets) socket.destroy();
      child.kill();
      await closed;
    },
  };
}
