import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser, type LaunchOptions, type Page } from '@playwright/test';
import { formatHex } from '../src/core/dumps/index.ts';
import { serve, type Server } from './command.ts';
import { LAST_FRAME, SHOWS_A_PICTURE, SHOWS_LAST_FRAME } from './last-frame.ts';
import { printTable } from './timing.ts';
import { makeWorkload } from './workloads.ts';

const IDLE_MS = 3000;

async function onFreshPage<Result>(
  browser: Browser,
  use: (page: Page, server: Server) => Promise<Result>,
): Promise<Result> {
  const server = await serve();
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  try {
    return await use(page, server);
  } finally {
    await page.close();
    server.stop();
  }
}

async function openSettled(page: Page, { url }: Server): Promise<void> {
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.waitForFunction(SHOWS_A_PICTURE);
}

/** Every script that a first visit loads by itself, workers and the first panel included. */
async function firstVisitScript(page: Page, server: Server): Promise<string> {
  const scripts = new Set<string>();
  page.context().on('request', (request) => scripts.add(new URL(request.url()).pathname));
  await openSettled(page, server);
  const sizes = [...scripts]
    .filter((path) => path.endsWith('.js'))
    .map((path) => gzipSync(readFileSync(join('dist', 'page', path))).length);
  return `${(sizes.reduce((sum, size) => sum + size) / 1000).toFixed(0)} kB`;
}

/** Counts the timers, animation frames and messages that run in the page and its workers. */
async function idleActivity(page: Page, server: Server, browser: Browser): Promise<string> {
  await openSettled(page, server);
  await page.waitForTimeout(IDLE_MS);
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await new Promise((resolve) => setTimeout(resolve, IDLE_MS));
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: { name: string }[] };
  return String(
    traceEvents.filter(({ name }) => ['TimerFire', 'FireAnimationFrame', 'FunctionCall', 'Paint'].includes(name))
      .length,
  );
}

async function longestTask(page: Page, server: Server, file: string): Promise<string> {
  await openSettled(page, server);
  await page.getByRole('button', { name: 'File', exact: true }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('menuitem', { name: 'Open…' }).click(),
  ]);
  const durations = await page.evaluateHandle(() => {
    const found: number[] = [];
    new PerformanceObserver((list) => found.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    return found;
  });
  await chooser.setFiles(file);
  await page.waitForFunction(SHOWS_LAST_FRAME, undefined, { polling: 100 });
  await page.waitForTimeout(500);
  const found = await durations.jsonValue();
  return found.length === 0 ? 'none' : `${found.length}, the longest ${Math.max(...found)} ms`;
}

/** What only the built page in a browser can show. */
export async function reportPage(launch: LaunchOptions, folder: string): Promise<void> {
  const browser = await chromium.launch(launch);
  const life = makeWorkload('life');
  const [raw, hex] = [join(folder, 'life.bin'), join(folder, 'life.txt')];
  writeFileSync(raw, Buffer.concat([life.bytes, LAST_FRAME]));
  writeFileSync(hex, formatHex(readFileSync(raw)));
  const measures: Record<string, (page: Page, server: Server) => Promise<string>> = {
    'Gzipped script on a first visit': firstVisitScript,
    [`Timers, frames, calls and paints in ${IDLE_MS / 1000} idle seconds`]: (page, server) =>
      idleActivity(page, server, browser),
    'Main-thread tasks over 50 ms, opening life as 11 MB of bytes': (page, server) => longestTask(page, server, raw),
    'The same, as 33 MB of hex': (page, server) => longestTask(page, server, hex),
  };
  const rows = [['Measure', 'Result']];
  for (const [name, measure] of Object.entries(measures)) rows.push([name, await onFreshPage(browser, measure)]);
  await browser.close();
  printTable('The page', rows);
}
