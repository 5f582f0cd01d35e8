import type { Browser } from '@playwright/test';
import { TIMED_RUNS, WARM_UP_RUNS, warmMedian } from './timing.ts';
import type { Workload } from './workloads.ts';

/** Runs in the browser, so it may use nothing from outside itself. */
function timeInPage({ base64, isNibble, runs }: { base64: string; isNibble: boolean; runs: number }): number[] {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const [width, height] = isNibble ? [800, 600] : [720, 720];
  const [brush, shown] = [0, 1].map(() => new OffscreenCanvas(width, height).getContext('2d', { alpha: false }));
  if (!brush || !shown) throw new Error('this browser has no Canvas 2D');
  let next = 0;

  const read = (count = 4): number => {
    let value = 0;
    while (count-- > 0) value = 16 * value + bytes[next++];
    return value;
  };
  const readColor = (): string => `#${read(6).toString(16).padStart(6, '0')}`;
  const line = (x1: number, y1: number, x2: number, y2: number): void => {
    brush.beginPath();
    brush.moveTo(x1 + 0.5, y1 + 0.5);
    brush.lineTo(x2 + 0.5, y2 + 0.5);
    brush.stroke();
  };
  const oval = (x: number, y: number, across: number, down: number): typeof brush => {
    brush.beginPath();
    brush.ellipse(x + across / 2, y + down / 2, across / 2, down / 2, 0, 0, 2 * Math.PI);
    return brush;
  };
  // A canvas only records calls, and drops those that a clear covers, until its pixels are asked for.
  const rasterize = (): unknown => brush.getImageData(0, 0, 1, 1);

  const drawNibbleMessage = (): void => {
    next++;
    const length = read();
    const command = read(1);
    if (command === 1) brush.clearRect(0, 0, width, height);
    else if (command === 6) brush.fillStyle = brush.strokeStyle = readColor();
    else if (command === 8) brush.fillRect(read(), read(), read(), read());
    else if (command === 10) oval(read(), read(), read(), read()).stroke();
    else if (command === 11) oval(read(), read(), read(), read()).fill();
    else if (command === 12) shown.drawImage(brush.canvas, 0, 0);
    else if (command === 13) line(read(), read(), read(), read());
    else {
      const x = read();
      const y = read();
      let text = '';
      for (let left = command === 5 ? length - 9 : 0; left > 0; left -= 2) text += String.fromCharCode(read(2));
      if (command === 5) return brush.fillText(text, x, y);
      brush.fillStyle = readColor();
      brush.fillRect(x, y, 1, 1);
    }
  };

  const view = new DataView(bytes.buffer);
  let [x, y] = [0, 0];
  const drawVectorCommand = (): void => {
    const command = bytes[next++];
    if (command === 1) brush.clearRect(0, 0, width, height);
    else if (command === 10) rasterize();
    else {
      const toX = (view.getInt16(next) * width) / 0x8000 + (command === 2 ? width / 2 : x);
      const toY = (-view.getInt16(next + 2) * height) / 0x8000 + (command === 2 ? height / 2 : y);
      if (command === 5) line(x, y, toX, toY);
      [x, y, next] = [toX, toY, next + 4];
    }
  };

  brush.font = '12px sans-serif';
  brush.strokeStyle = 'white';
  return Array.from({ length: runs }, () => {
    const start = performance.now();
    for (next = 0; next < bytes.length;) (isNibble ? drawNibbleMessage : drawVectorCommand)();
    shown.getImageData(0, 0, 1, 1);
    rasterize();
    return performance.now() - start;
  });
}

export async function timeCanvas2d(browser: Browser, { protocol, bytes }: Workload): Promise<number> {
  const page = await browser.newPage();
  const job = {
    base64: Buffer.from(bytes).toString('base64'),
    isNibble: protocol === 'nibble',
    runs: WARM_UP_RUNS + TIMED_RUNS,
  };
  const times = await page.evaluate(timeInPage, job);
  await page.close();
  return warmMedian(times);
}
