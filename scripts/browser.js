// Finds the Chrome or Chromium that the browser tests and the benchmark drive.
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { fail, scriptOf, tryNode } from './tools.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function usualPlaces() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  const windowsRoots = [PROGRAMFILES, programFiles32, LOCALAPPDATA].filter(Boolean);
  return [
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...['Google Chrome', 'Chromium'].flatMap((name) =>
      ['/', homedir()].map((root) => join(root, 'Applications', `${name}.app`, 'Contents', 'MacOS', name)),
    ),
    ...['Google/Chrome/Application/chrome.exe', 'Chromium/Application/chrome.exe'].flatMap((path) =>
      windowsRoots.map((root) => join(root, path)),
    ),
    '/opt/google/chrome/chrome',
    chromium.executablePath(),
  ];
}

/** The browser's path: QDSS_BROWSER's, one that is installed, or one that Playwright installs now. */
export function findOrInstallBrowser() {
  const chosen = process.env.QDSS_BROWSER;
  if (chosen) return isFile(chosen) ? chosen : fail(`QDSS_BROWSER is ${chosen}, which is not a file.`);
  const found = usualPlaces().find(isFile);
  if (found) return found;

  console.error('Found no Chrome or Chromium; installing one…');
  if (tryNode(scriptOf('@playwright/test', 'playwright'), ['install', '--no-shell', 'chromium'])) {
    return chromium.executablePath();
  }
  return fail('No browser could be installed. Install Chrome or Chromium, or set QDSS_BROWSER to the path of one.');
}

/** Options for Playwright's `launch`. */
export function launchOptions() {
  return {
    executablePath: findOrInstallBrowser(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  };
}
