import { expect, test } from 'vitest';
import { $, open } from './kit.ts';

const PRIVATE = $.IO$C_QV_INITIALIZE | $.IO$M_QV_ALTAPPL;

test('bits that a program sets show through the scanline map', () => {
  const k = open('qvss');
  const [video, map] = ['QVB$L_MAIN_VIDEOADDR', 'QVB$L_MAIN_MAPADDR'].map(k.field);
  expect(['QVB$L_VIDEOSIZE', 'QVB$L_MAPSIZE'].map(k.field)).toEqual([2048 * 128, 864]);
  k.machine.display.takeDamage();
  k.memory.data[video + 128] = 0b0110;
  k.memory.data[video + 2047 * 128] = 0b1001;
  k.memory.setWord(map + 2 * 2, 2047);
  expect(k.art(0, k.top - 2, 4, 3)).toEqual(['....', '.##.', '#..#']);
  expect(k.machine.display.takeDamage()).toEqual({ x: 0, y: k.top - 2, width: 1024, height: 2 });
  expect(k.machine.display.takeDamage()).toBeUndefined();
  k.set(k.chan, $.IO$C_QV_INITIALIZE);
  expect([k.art(0, k.top - 1, 4, 1), k.memory.word(map + 4)]).toEqual([['....'], 2]);
});

test('every QDSS call fails, and the trace says why', () => {
  const k = open('qvss');
  const calls = [
    [$.IO$_SETMODE, $.IO$C_QD_HOLD],
    [$.IO$_SENSEMODE, $.IO$C_QD_GET_VIEWPORT_ID],
    [$.IO$_QDREAD, 0],
    [$.IO$_QDWRITE | $.IO$M_QD_INSERT_DOP, 0],
  ];
  for (const [func, p1] of calls) {
    expect(k.start(k.chan, func, p1).status()).toBe($.SS$_ILLIOFUNC);
    expect(k.system.trace.since().at(-1).event.text).toContain('needs a QDSS');
  }
});

test('a private application gets half the memory, and F3 switches the picture and the input', () => {
  const k = open('qvss');
  const mainKeys = k.entry($.IO$C_QV_ENAKB);
  k.memory.data[k.field('QVB$L_MAIN_VIDEOADDR')] = 1;
  k.tap('F3');
  expect(k.art(0, k.top, 2, 1)).toEqual(['#.']);

  const privateKeys = k.entry($.IO$C_QV_ENAKB | $.IO$M_QV_LAST);
  k.set(privateKeys.chan, PRIVATE);
  const field = k.blockOf(privateKeys.chan);
  expect((field('QVB$L_MAIN_VIDEOADDR') - field('QVB$L_VIDEOADDR')) / 128).toBe(1024);
  expect([field, k.field].map((read) => read('QVB$L_MAIN_VIDEOSIZE'))).toEqual([1024 * 128, 1024 * 128]);
  expect(k.attempt(k.chan, PRIVATE)).toBe($.SS$_DEVACTIVE);
  k.memory.data[field('QVB$L_MAIN_VIDEOADDR')] = 2;

  const seen = ['KeyA', 'KeyB', 'KeyC'].map((key) => {
    const [corner] = k.art(0, k.top, 2, 1);
    k.tap(key, 'F3');
    return corner;
  });
  expect([seen, privateKeys.text(), mainKeys.text()]).toEqual([['.#', '#.', '.#'], 'ac', 'b']);
  k.tap('F3');
  k.move(7, 8);
  expect(field('QVB$W_MOUS_XPIX')).toBe(7);
  k.system.deassign(privateKeys.chan);
  expect([k.art(0, k.top, 2, 1), k.field('QVB$L_MAIN_VIDEOSIZE')]).toEqual([['#.'], 2048 * 128]);
});

test('a QDSS has no alternate windowing system', () => {
  const k = open();
  expect(k.attempt(k.chan, PRIVATE)).toBe($.SS$_BADPARAM);
});
