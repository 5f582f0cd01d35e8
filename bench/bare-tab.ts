import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';
import { WebSocket } from 'ws';

export interface BareTab {
  /** The value of an expression in the page. */
  evaluate(expression: string): Promise<unknown>;
  close(): Promise<void>;
}

/** A tab that nothing watches. Playwright has every WebSocket frame copied to it, which costs more than drawing it. */
export async function openBareTab(
  url: string,
  { executablePath = '', args = [] }: LaunchOptions,
  folder: string,
): Promise<BareTab> {
  const browser = spawn(executablePath, [
    ...args,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--headless',
    '--remote-debugging-port=0',
    '--window-size=1366,768',
    `--user-data-dir=${mkdtempSync(join(folder, 'profile-'))}`,
  ]);
  const closed = once(browser, 'close');
  const host = await new Promise<string>((resolve, reject) => {
    browser.stderr.on('data', (text: Buffer) => {
      const found = /listening on ws:\/\/([^/]+)/.exec(text.toString());
      if (found) resolve(found[1]);
    });
    closed.then(() => reject(new Error('the browser ended before it could be reached')), reject);
  });
  const tab = (await (await fetch(`http://${host}/json/new?${url}`, { method: 'PUT' })).json()) as {
    webSocketDebuggerUrl: string;
  };
  const socket = new WebSocket(tab.webSocketDebuggerUrl);
  await once(socket, 'open');
  return {
    async evaluate(expression): Promise<unknown> {
      socket.send(JSON.stringify({ id: 1, method: 'Runtime.evaluate', params: { expression } }));
      const [answer] = (await once(socket, 'message')) as [Buffer];
      return (JSON.parse(answer.toString()) as { result?: { result: { value?: unknown } } }).result?.result.value;
    },
    async close(): Promise<void> {
      socket.send(JSON.stringify({ id: 2, method: 'Browser.close' }));
      await closed;
    },
  };
}
