import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CODES, MODIFIERS } from '../../src/core/driver/input/symbols.ts';
import { buildKeyTable } from '../../src/core/driver/input/tables/key-table.ts';
import { holds } from '../property.ts';
import { $, open } from './kit.ts';

const k = open('qvss');
const { longs, noAst } = k;
const { chan: keyboard } = k.entry($.IO$C_QV_ENAKB);
const { IO$_SETMODE: SET, IO$_SENSEMODE: SENSE, IO$_READVBLK: READ, IO$M_QV_DELETE: DELETE } = $;
const NOWHERE = 0x7fffffff;
const [BAD, VIOLATION] = [$.SS$_BADPARAM, $.SS$_ACCVIO];
const cursor = k.memory.allocate(64);

test.each([
  ['is required', BAD, k.chan, SET, $.IO$C_QV_ENAKB],
  ['outside processor memory', VIOLATION, k.chan, SET, $.IO$C_QV_ENAKB, NOWHERE],
  ['not the address of a routine', VIOLATION, k.chan, SET, $.IO$C_QV_ENAKB, longs(noAst, 0, 0, 0)],
  ['fourth longword of the control', BAD, k.chan, SET, $.IO$C_QV_ENAKB, noAst, longs(0, 0, 0, 1)],
  ['volume is 9', BAD, k.chan, SET, $.IO$C_QV_ENAKB, noAst, 0, longs(0, 0, 9, 0)],
  ['P5 must be 0', BAD, k.chan, SET, $.IO$C_QV_ENAKB, noAst, 0, 0, 1],
  ['no entry on the keyboard list', BAD, k.chan, SET, $.IO$C_QV_ENAKB | DELETE],
  ['no entry on the keyboard list', BAD, k.chan, SET, $.IO$C_QV_MODIFYKB],
  ['bits 0x200', BAD, keyboard, SET, $.IO$C_QV_MODIFYKB, 0, 0, longs($.QV$M_SYS_SCRSAV, 0, 0, 0)],
  ['has address 0', VIOLATION, keyboard, SENSE, $.IO$C_QV_GETKB_INFO],
  ['no entry on the keyboard list', BAD, k.chan, SENSE, $.IO$C_QV_GETKB_INFO, 0, 0, cursor],
  ['must name keys', BAD, k.chan, SET, $.IO$C_QV_ENAFNKEY, noAst, $.KEY$C_F5],
  ['is required', BAD, k.chan, SET, $.IO$C_QV_ENAFNKEY, 0, $.QV$M_KEY_F5],
  ['QV$M_SOUND_BELL or', BAD, k.chan, SET, $.IO$C_QV_SOUND, 0],
  ['volume is 9', BAD, k.chan, SET, $.IO$C_QV_SOUND, $.QV$M_SOUND_BELL, 9],
  ['MINX 9 beyond MAXX 1', BAD, k.chan, SET, $.IO$C_QV_ENABUTTON, noAst, 0, 0, 0, longs(9, 0, 1, 9)],
  ['third longword', BAD, k.chan, SET, $.IO$C_QV_ENABUTTON, noAst, 0, longs(0, 0, 1, 0)],
  ['modifier bits', BAD, k.chan, SET, $.IO$C_QV_MOUSEMOV | $.IO$M_QV_CYCLE, noAst],
  ['fourth longword of the exit', BAD, k.chan, SET, $.IO$C_QV_MOUSEMOV, noAst, longs(0, 0, 0, 1)],
  ['MINY 9 beyond MAXY 1', BAD, k.chan, SET, $.IO$C_QV_ENABLE_DIGITIZING, 0, 0, 0, 0, longs(0, 9, 9, 1)],
  ['no entry on the digitizing list', BAD, k.chan, SET, $.IO$C_QV_ENABLE_DIGITIZING | DELETE],
  ['one plane', BAD, k.chan, SET, $.IO$C_QV_SETCURSOR | $.IO$M_QV_TWO_PLANE_CURSOR, cursor],
  ['hot spot (16, 0)', BAD, k.chan, SET, $.IO$C_QV_SETCURSOR, cursor, 0, longs(16, 0)],
  ['style (P5) is 4', BAD, k.chan, SET, $.IO$C_QV_SETCURSOR, cursor, 0, 0, 4],
  ['(P3) is required', BAD, k.chan, SET, $.IO$C_QV_ENAUSER],
  ['33 characters', BAD, k.chan, SET, $.IO$C_QV_SIMULATE, k.descriptor('x'.repeat(33))],
  ['bits 0x10', BAD, k.chan, SET, $.IO$C_QV_SIMULATE, 0, 0, longs(16, 0, 0, 0)],
  ['timeout is 1441', BAD, k.chan, SET, $.IO$C_QV_MODIFYSYS, 0, 0, longs(0, 3, 1, 1441)],
  ['must be one of', BAD, keyboard, READ, 0, $.IO$C_QV_ENAUSER],
  ['no entry on the button list', BAD, keyboard, READ, 0, $.IO$C_QV_ENABUTTON],
  ['must be one of', BAD, k.chan, SENSE, $.IO$C_QV_GET_ENTRIES, $.IO$C_QV_SETCURSOR, cursor],
  ['has 391 bytes', BAD, keyboard, SET, $.IO$C_QV_LOAD_KEY_TABLE, ...k.table(buildKeyTable().slice(0, -1))],
  ['its version', BAD, keyboard, SET, $.IO$C_QV_LOAD_KEY_TABLE, ...k.table(buildKeyTable().with(0, 0))],
  ['no entry on the keyboard list', BAD, k.chan, SET, $.IO$C_QV_LOAD_KEY_TABLE, ...k.table(buildKeyTable())],
  ['there is no table', BAD, keyboard, SET, $.IO$C_QV_LOAD_COMPOSE_TABLE],
  ['no entry on the keyboard list', BAD, k.chan, SET, $.IO$C_QV_USE_DEFAULT_TABLE | $.IO$M_QV_KEYS],
])('refusal %#: %s', (reason, status, ...call) => {
  expect(k.start(...call).status()).toBe(status);
  expect(k.system.trace.since().at(-1).event.text).toContain(reason);
  expect([$.IO$C_QV_ENAKB, $.IO$C_QV_ENABUTTON, $.IO$C_QV_MOUSEMOV].map(k.count)).toEqual([1, 0, 0]);
  expect(k.field('QVB$L_CHARACTERISTICS')).toBe(515);
});

test.each(['qdss', 'qvss'])('on a %s, any calls and input end in a status and leave the lists sound', (device) => {
  const m = open(device);
  const blocks = [m.noAst, m.listener().block, m.listener().control, m.longs(0, 0, 600, 600), m.longs(1, 2, 0, 0)];
  const likely = fc.constantFrom(...blocks, m.descriptor('abc'), ...Object.values(CODES), $.QV$M_KEY_F4);
  const parameter = fc.oneof({ arbitrary: fc.constant(0), weight: 8 }, { arbitrary: likely, weight: 4 }, fc.integer());
  const code = fc.tuple(
    fc.constantFrom(0, ...Object.values(CODES)),
    fc.oneof(fc.constant(0), fc.constantFrom(...Object.values(MODIFIERS))),
  );
  const step = fc.tuple(
    fc.nat(2),
    fc.constantFrom(SET, SET, SET, SENSE, READ),
    code,
    fc.array(parameter, { maxLength: 5 }),
    fc.nat(1100),
  );
  holds(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const channels = [m.assign(), m.assign(), m.assign()];
      for (const [channel, func, [p1, modifier], rest, x] of steps) {
        // A wild address for a result would let the driver write over these blocks, as it was asked to.
        const parameters = func === SENSE ? rest.map((value) => (value > 100 ? cursor + (1 << 24) : value)) : rest;
        m.start(channels[channel], func, p1 | modifier, ...parameters);
        m.move(x, x);
        m.button(1 + (x % 4), x % 3 > 0);
        m.tap(x % 2 ? 'KeyA' : 'F4');
        m.art(0, 0, 20, 20);
      }
      for (const channel of channels) m.system.deassign(channel);
      const { lists, functionKeys } = m.machine.input;
      expect([...Object.values(lists), ...functionKeys].flatMap((list) => list.entries)).toEqual([]);
      expect(m.system.waiting.size).toBe(0);
    }),
  );
});
