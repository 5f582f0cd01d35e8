import { SYMBOLS } from '../../src/core/driver/symbols.ts';
import { PROTOCOLS } from '../../src/core/protocols/index.ts';
import { Stream } from '../../src/core/streams/stream.ts';
import { Host } from '../../src/worker/host.ts';

export const $ = SYMBOLS;

/** A host that works only when a test tells its machine to. */
export function hostOf(device = 'qdss') {
  return new Host({ now: () => 0, schedule() {} }, device);
}

export function open(host, title, x, y, width = 100, height = 100) {
  return host.stage.desktop.createWindow({ title, x, y, width, height });
}

export function fill(window, color, x, y, width = 10, height = 10) {
  const { painter } = window.surface;
  painter.color = color;
  painter.fillRectangle(x, y, width, height);
  painter.flush();
}

export function run(host) {
  while (host.machine.work());
}

/** Adds to the stream with that id, or starts it, and draws all of it. */
export function send(host, id, bytes, { protocol = 'nibble', ...settings } = {}) {
  const { stage } = host;
  if (!stage.streams.has(id))
    stage.addStream(id, new Stream({ title: id, protocol: PROTOCOLS[protocol], ...settings }));
  const stream = stage.streams.get(id);
  stream.append(bytes);
  if (!settings.client) stream.end();
  while (stage.work());
  return stream;
}

export const lastEvent = (host) => host.machine.system.trace.since().at(-1).event;
