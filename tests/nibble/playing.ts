import { Machine } from '../../src/core/driver/machine.ts';
import { NIBBLE } from '../../src/core/protocols/nibble/index.ts';
import { Desktop } from '../../src/core/windows/desktop.ts';
import { recorder } from './streams.ts';

export const WIDTH = 800;
export const HEIGHT = 600;

/** 0xRRGGBB for each pixel. */
export function colorsOf(samples) {
  const step = samples.length / (WIDTH * HEIGHT);
  const colors = new Int32Array(WIDTH * HEIGHT);
  for (let at = 0; at < colors.length; at++) {
    colors[at] = (samples[step * at] << 16) | (samples[step * at + 1] << 8) | samples[step * at + 2];
  }
  return colors;
}

/** The places at which two pictures differ. */
export function differences(a, b) {
  const places = [];
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) places.push(at);
  return places;
}

export class Viewer {
  listener = recorder();

  constructor(readonly desktop = new Desktop(new Machine('qdss'))) {
    this.player = NIBBLE.play(desktop, 'Test', this.listener);
  }

  feed(...chunks) {
    for (const chunk of chunks) {
      for (let at = 0; at < chunk.length;) {
        const taken = this.player.feed(chunk.subarray(at));
        if (taken === 0) throw new Error(`stalled at ${at}`);
        at += taken;
      }
    }
    return this;
  }

  shown() {
    return colorsOf(this.player.window.picture().rgba);
  }

  revealed() {
    this.player.reveal();
    return this.shown();
  }

  get codes() {
    return [...this.listener.events, ...this.player.looseEnds()].flatMap(({ code }) => code ?? []);
  }
}
