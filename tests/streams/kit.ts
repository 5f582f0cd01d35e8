import { Machine } from '../../src/core/driver/machine.ts';
import { PROTOCOLS } from '../../src/core/protocols/index.ts';
import { RowList } from '../../src/core/streams/row-list.ts';
import { Stream } from '../../src/core/streams/stream.ts';
import { Desktop } from '../../src/core/windows/desktop.ts';

export const { nibble: NIBBLE, rfc493: RFC_493 } = PROTOCOLS;

export const command = (command, args = {}) => ({ command, args });
export const color = (red, green, blue) => command('SET_DRAWING_COLOR', { red, green, blue });
export const fill = (x, y, width = 10, height = 10) => command('FILL_RECTANGLE', { x, y, width, height });
export const REPAINT = command('REPAINT');
export const nibbles = (...commands) => NIBBLE.encode(commands);
export const joined = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Uint8Array.from(part))));

/** A FILL_RECTANGLE whose length leaves out the command byte. */
export const TOO_SHORT = nibbles(fill(1, 1)).with(4, 0);

/** The protocol with its effort overstated, so that a few messages make many keyframes. */
export function laborious(protocol, perByte = 1e6) {
  return {
    ...protocol,
    play(...args) {
      const player = protocol.play(...args);
      let effort = 0;
      const feed = (bytes) => {
        const taken = player.feed(bytes.subarray(0, 7));
        effort += taken * perByte;
        return taken;
      };
      return new Proxy(player, {
        get(target, key) {
          if (key === 'feed') return feed;
          if (key === 'effort') return target.effort + effort;
          return typeof target[key] === 'function' ? target[key].bind(target) : target[key];
        },
      });
    },
  };
}

export function workstation() {
  const machine = new Machine('qdss');
  const desktop = new Desktop(machine);
  const run = (stream) => {
    while (stream.work() || machine.work());
    return stream;
  };
  const open = (settings = {}) => {
    const stream = new Stream({ title: 'Test', protocol: NIBBLE, ...settings });
    stream.open(desktop);
    return stream;
  };
  const send = (stream, bytes) => {
    stream.append(bytes);
    stream.end();
    return run(stream);
  };
  return { machine, desktop, run, open, send };
}

export function pictureOf(stream) {
  const { buffer, byteOffset, byteLength } = stream.player.window.picture().rgba;
  return Buffer.from(buffer, byteOffset, byteLength);
}

export const colorAt = (stream, x, y) => pictureOf(stream).readUIntBE(4 * (y * stream.player.window.area.width + x), 3);

export function rowsOf(stream, codes) {
  const list = new RowList(stream.transcript, codes);
  return list.slice(0, list.count);
}

export const namesOf = (stream, codes) =>
  rowsOf(stream, codes).map((row) => row.command ?? `${row.severity} ×${row.count}`);
