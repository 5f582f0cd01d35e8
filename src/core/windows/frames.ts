import { contains, type Rectangle } from '../hardware/rectangle.ts';
import { SCREEN } from '../hardware/video-memory.ts';
import { COLOR } from './color-share.ts';
import { FIXED } from './fonts/fixed.ts';
import type { Painter } from './painter.ts';
import type { Window } from './window.ts';

const TITLE_MARGIN = 8;
const BASELINE = 6;
const ICON_SIDE = 9;

/** Paints the desk and every frame, back to front. The painter's regions keep it off the windows' contents. */
export function paintDesktop(painter: Painter, frontToBack: readonly Window[]): void {
  painter.color = COLOR.slate;
  fill(painter, SCREEN);
  for (const window of frontToBack.toReversed()) {
    const isFront = window === frontToBack[0];
    painter.color = isFront ? COLOR.steel : COLOR.gray;
    fill(painter, window.frame);
    painter.color = isFront ? COLOR.white : COLOR.silver;
    paintTitle(painter, window);
    paintBoxes(painter, window);
  }
}

function fill(painter: Painter, { x, y, width, height }: Rectangle): void {
  painter.fillRectangle(x, y, width, height);
}

function paintTitle(painter: Painter, { title, titleBar, pushBox }: Window): void {
  const room = Math.floor((pushBox.x - titleBar.x - TITLE_MARGIN) / FIXED.glyphs[0].advance);
  if (room < 1) return;
  const text = title.length > room ? `${title.slice(0, room - 1)}…` : title;
  painter.text(FIXED, titleBar.x + TITLE_MARGIN, titleBar.y + BASELINE, FIXED.encode(text));
}

/** A cross to close, and an arrow down to push. */
function paintBoxes(painter: Painter, { closeBox, pushBox }: Window): void {
  const inset = (closeBox.height - ICON_SIDE) >> 1;
  const [x, y, last] = [closeBox.x + inset, closeBox.y + inset, ICON_SIDE - 1];
  if (!contains(closeBox, x + last, y)) return;
  painter.line(x, y, x + ICON_SIDE, y + ICON_SIDE);
  painter.line(x, y + last, x + ICON_SIDE, y - 1);
  const middle = pushBox.x + inset + last / 2;
  painter.line(middle, y, middle, y + ICON_SIDE);
  painter.line(middle, y, middle - 5, y + 5);
  painter.line(middle, y, middle + 5, y + 5);
}
