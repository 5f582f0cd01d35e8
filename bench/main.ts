// npm run bench [-- drawing|scale|page ...]
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser, type LaunchOptions } from '@playwright/test';
import { compareDrawing } from './drawing.ts';
import { reportPage } from './page.ts';
import { reportScale } from './scale.ts';

const PARTS: Readonly<Record<string, (browser: Browser, folder: string) => Promise<void> | void>> = {
  drawing: compareDrawing,
  scale: (_, folder) => reportScale(folder),
  page: reportPage,
};

export async function runBenchmark(asked: readonly string[], launchOptions: LaunchOptions): Promise<void> {
  const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`"${unknown}" is not one of the parts: ${Object.keys(PARTS).join(', ')}.`);
  const folder = mkdtempSync(join(tmpdir(), 'qdss-bench-'));
  const browser = await chromium.launch(launchOptions);
  try {
    console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${browser.version()}`);
    for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[name](browser, folder);
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
