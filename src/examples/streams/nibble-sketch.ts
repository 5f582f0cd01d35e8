import type { Command } from '../../core/protocols/messages.ts';
import { encodeNibble } from '../../core/protocols/nibble/encode.ts';

type Shape = `${'DRAW' | 'FILL'}_${'RECTANGLE' | 'OVAL'}` | 'CLEAR_RECTANGLE';

/** Collects the messages of a nibble stream. Colors are 0xRRGGBB, and numbers are rounded. */
export class Sketch {
  private readonly commands: Command[] = [];

  /** Sets the background, and clears to it. */
  clear(color: number): this {
    return this.add('SET_BACKGROUND_COLOR', channelsOf(color)).add('CLEAR');
  }

  color(color: number): this {
    return this.add('SET_DRAWING_COLOR', channelsOf(color));
  }

  shape(shape: Shape, ...box: [x: number, y: number, width: number, height: number]): this {
    const [x, y, width, height] = box.map(Math.round);
    return this.add(shape, { x, y, width, height });
  }

  disk(x: number, y: number, radius: number): this {
    return this.shape('FILL_OVAL', x - radius, y - radius, 2 * radius, 2 * radius);
  }

  line(...ends: [x1: number, y1: number, x2: number, y2: number]): this {
    const [x1, y1, x2, y2] = ends.map(Math.round);
    return this.add('DRAW_LINE', { x1, y1, x2, y2 });
  }

  pixel(x: number, y: number, color: number): this {
    return this.add('SET_PIXEL', { x, y, ...channelsOf(color) });
  }

  text(x: number, y: number, text: string): this {
    return this.add('DRAW_STRING', { x, y, text });
  }

  repaint(): this {
    return this.add('REPAINT');
  }

  bytes(): Uint8Array {
    return encodeNibble(this.commands);
  }

  private add(command: string, args: Command['args'] = {}): this {
    this.commands.push({ command, args });
    return this;
  }
}

function channelsOf(color: number): { red: number; green: number; blue: number } {
  return { red: color >> 16, green: (color >> 8) & 255, blue: color & 255 };
}

/** The color a `share` of the way along evenly spaced `stops`. */
export function blend(stops: readonly number[], share: number): number {
  const place = share * (stops.length - 1);
  const index = Math.min(Math.floor(place), stops.length - 2);
  return [16, 8, 0].reduce((color, shift) => {
    const from = (stops[index] >> shift) & 255;
    const to = (stops[index + 1] >> shift) & 255;
    return color | (Math.round(from + (to - from) * (place - index)) << shift);
  }, 0);
}
