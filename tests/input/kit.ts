import { readFileSync } from 'node:fs';
import { SCREEN } from '../../src/core/hardware/video-memory.ts';
import { Machine } from '../../src/core/driver/machine.ts';
import { SYMBOLS } from '../../src/core/driver/symbols.ts';

export const $ = SYMBOLS;
export const [SHIFT, CTRL, LOCK, DOWN] = [2 ** 28, 2 ** 29, 2 ** 30, 2 ** 31];
export const at = (x, y) => (y << 16) + x;

export function rows(name) {
  const lines = readFileSync(new URL(`../fixtures/input/${name}.tsv`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines.slice(1).map((line) => line.split('\t'));
}

/** A fresh machine, and short ways to call it. */
export function open(device = 'qdss') {
  const machine = new Machine(device);
  const { system, devices } = machine;
  const { memory } = system;
  const sounds = [];
  machine.input.activity.onSound = (sound) => sounds.push(sound);
  const longs = (...values) => memory.longs(values);
  const settle = () => {
    while (machine.work());
  };

  /** The IOSB of a request, which may still be waiting. */
  function start(chan, func, p1, p2, p3, p4, p5, p6) {
    const iosb = longs(0, 0);
    system.qio({ chan, func, iosb, p1, p2, p3, p4, p5, p6 });
    return { status: () => memory.word(iosb), token: () => memory.long(iosb + 4) };
  }
  const attempt = (chan, ...p) => start(chan, $.IO$_SETMODE, ...p).status();
  const call = (func) => (chan, p1, p2, p3, p4, p5, p6) => {
    system.call({ chan, func, p1, p2, p3, p4, p5, p6 });
    settle();
  };
  const [set, sense] = [call($.IO$_SETMODE), call($.IO$_SENSEMODE)];
  const assign = () => system.assign();
  const chan = assign();

  function listener(onToken = () => {}) {
    const token = longs(0);
    const tokens = [];
    const routine = memory.routine((parameter) => {
      tokens.push(memory.long(token));
      onToken(memory.long(token), parameter);
    });
    const codes = () => tokens.map((value) => value & 0xffff);
    const text = () => String.fromCharCode(...codes());
    return { tokens, codes, text, block: longs(routine, 77, 0, token), control: longs(routine, 77, 0, 0) };
  }

  /** An entry with a repeating AST, on a channel of its own. */
  function entry(code, ...rest) {
    const made = { ...listener(), chan: assign() };
    set(made.chan, code, made.block, ...rest);
    return made;
  }

  function blockOf(channel) {
    const result = longs(0, 0);
    sense(channel, $.IO$C_QV_GETSYS, result);
    const address = memory.long(result + 4);
    return (name) => (name[4] === 'W' ? memory.word(address + $[name]) : memory.long(address + $[name]));
  }

  return {
    ...{ machine, system, memory, devices, sounds, chan, longs, settle, start, attempt, set, sense, assign },
    ...{ listener, entry, blockOf, field: blockOf(chan) },
    noAst: longs(0, 0, 0, 0),
    bells: () => sounds.filter(({ kind }) => kind === 'bell').length,
    read: (channel, list) => start(channel, $.IO$_READVBLK, 0, list),
    table: (bytes) => [bytes.length, memory.bytes(bytes)],
    descriptor: (text) => longs(text.length | (14 << 16), memory.bytes([...text].map((c) => c.charCodeAt(0)))),
    count(list) {
      const result = longs(0);
      sense(chan, $.IO$C_QV_GET_ENTRIES, list, result);
      return memory.long(result);
    },
    tap(...chords) {
      for (const keys of chords.map((chord) => chord.split('+'))) {
        for (const key of keys) devices.key(key, true);
        for (const key of keys.reverse()) devices.key(key, false);
      }
      settle();
    },
    move(x, y) {
      devices.pointer(x, y);
      settle();
    },
    button(number, down) {
      devices.button(number, down);
      settle();
    },
    wait(time) {
      system.clock.advanceTo(system.clock.now + time);
      settle();
    },
    /** What the monitor shows, top row first: # white, . black, ? another color. */
    art(x, y, width, height) {
      const out = new Uint32Array(width * height);
      machine.display.scanOut({ x, y, width, height }, out);
      const marks = [...out].map((pixel) => ({ 0xffffffff: '#', 0xff000000: '.' })[pixel] ?? '?').join('');
      return marks.match(new RegExp(`.{${width}}`, 'g'));
    },
    top: SCREEN.height - 1,
  };
}
