import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { formatHex } from '../src/core/dumps/index.ts';
import { LAST_FRAME, SHOWS_LAST_FRAME } from './last-frame.ts';
import { makeWorkload } from './workloads.ts';

/** Gets ready on a page that shows its first picture, and returns the action whose tasks are measured. */
export type Way = (page: Page) => Promise<() => Promise<unknown>>;

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** By the clock and on the processor, in microseconds. */
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

const SETTLING_MS = 500;
const LONG_TEXT_CHARACTERS = 10_000_000;
/** With the last frame, just within the text box's limits of both lines and characters. */
const SHORT_TEXT_CHARACTERS = 47_000;

export async function traceOf(page: Page, category: string, action: () => Promise<unknown>): Promise<TraceEvent[]> {
  const browser = page.context().browser();
  if (!browser) throw new Error('The page has no browser to trace.');
  await browser.startTracing(page, { categories: [category] });
  await action();
  return (JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] }).traceEvents;
}

/** The main thread's two longest tasks, in milliseconds on the processor and, in parentheses, by the clock. */
export async function longestTasks(page: Page, way: Way): Promise<string[]> {
  const action = await way(page);
  const events = await traceOf(page, 'disabled-by-default-devtools.timeline', async () => {
    await action();
    await page.waitForTimeout(SETTLING_MS);
  });
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const mainThreads = events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf);
  return events
    .filter((event) => event.name === 'RunTask' && mainThreads.includes(threadOf(event)))
    .sort((a, b) => (b.tdur ?? 0) - (a.tdur ?? 0))
    .slice(0, 2)
    .map(({ tdur = 0, dur = 0 }) => `${Math.round(tdur / 1000)} (${Math.round(dur / 1000)})`);
}

const consoleOf = (page: Page): Locator => page.getByRole('textbox', { name: 'Message console' });
const drawn = (page: Page): Promise<unknown> => page.waitForFunction(SHOWS_LAST_FRAME, undefined, { polling: 100 });

function opening(file: string): Way {
  return async (page) => {
    await page.getByRole('button', { name: 'File', exact: true }).click();
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('menuitem', { name: 'Open…' }).click(),
    ]);
    return () => chooser.setFiles(file).then(() => drawn(page));
  };
}

function pasting(text: string): Way {
  return async (page) => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
    return () => page.keyboard.press('ControlOrMeta+V');
  };
}

/** As from an input method: with no paste event. */
function inserting(text: string): Way {
  return (page) => Promise.resolve(() => page.keyboard.insertText(text));
}

function dragging(text: string): Way {
  return async (page) => {
    const session = await page.context().newCDPSession(page);
    const { x, y } = (await consoleOf(page).boundingBox()) ?? { x: 0, y: 0 };
    const drag = {
      x: x + 9,
      y: y + 9,
      data: { items: [{ mimeType: 'text/plain', data: text }], dragOperationsMask: 1 },
    };
    return async () => {
      for (const type of ['dragEnter', 'drop'] as const)
        await session.send('Input.dispatchDragEvent', { type, ...drag });
    };
  };
}

function sent(way: Way): Way {
  return async (page) => {
    await consoleOf(page).selectText();
    const enter = await way(page);
    return async () => {
      await enter();
      await page.keyboard.press('Control+Enter');
      await drawn(page);
    };
  };
}

/** The browser's own part: a page that only takes the text from the event. */
function onBarePage(way: Way): Way {
  return async (page) => {
    const body = `<textarea aria-label="Message console" ondragenter="return false"
      onpaste="event.clipboardData.getData('text/plain'); return false"
      ondrop="event.dataTransfer.getData('text/plain'); return false"></textarea>`;
    await page.route('**/bare', (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.goto(new URL('bare', page.url()).href);
    await consoleOf(page).focus();
    return way(page);
  };
}

/** Each way by which a dump of the `life` workload can reach the screen. */
export function waysIn(folder: string): Record<string, Way> {
  const { bytes } = makeWorkload('life');
  const [rawFile, hexFile] = [join(folder, 'life.bin'), join(folder, 'life.txt')];
  writeFileSync(rawFile, Buffer.concat([bytes, LAST_FRAME]));
  writeFileSync(hexFile, formatHex(readFileSync(rawFile)));
  const [long, short] = [LONG_TEXT_CHARACTERS, SHORT_TEXT_CHARACTERS].map((characters) =>
    formatHex(Buffer.concat([bytes.subarray(0, bytes.indexOf(0xff, characters / 3)), LAST_FRAME])),
  );
  return {
    'Opening 11 MB of bytes': opening(rawFile),
    'Opening 33 MB of hex': opening(hexFile),
    'Pasting 10 MB of hex': sent(pasting(long)),
    'The same, on a bare page': onBarePage(pasting(long)),
    'Dragging in 10 MB of hex': sent(dragging(long)),
    'The same drag, on a bare page': onBarePage(dragging(long)),
    'Inserting 10 MB of hex': sent(inserting(long)),
    'Pasting all that the text box takes': sent(pasting(short)),
    'Inserting as much': sent(inserting(short)),
  };
}
