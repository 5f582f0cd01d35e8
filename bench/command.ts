import { spawn } from 'node:child_process';
import { resolve } from 'node:path';

export const BUILT_COMMAND = resolve('dist', 'cli', 'qdss.js');

export interface Server {
  readonly url: string;
  readonly nibblePort: number;
  stop(): void;
}

/** The built `qdss serve`, on free ports. */
export function serve(): Promise<Server> {
  const child = spawn(process.execPath, [
    BUILT_COMMAND,
    'serve',
    '--port',
    '0',
    '--nibble-port',
    '0',
    '--rfc493-port',
    '0',
  ]);
  return new Promise((started, failed) => {
    let said = '';
    const hear = (text: Buffer): void => {
      said += text.toString();
      const [url, port] = [/is at (\S+)\n/, /nibble clients on port (\d+)/].map((pattern) => pattern.exec(said)?.[1]);
      if (url && port) started({ url, nibblePort: Number(port), stop: () => void child.kill() });
    };
    child.stdout.on('data', hear);
    child.stderr.on('data', hear);
    child.on('close', () => failed(new Error(`qdss serve ended: ${said}`)));
  });
}
