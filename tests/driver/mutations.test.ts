// Sound calls, tables and packets with a little damage, so that they get past the first checks.
// Each test also counts how far its cases got.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DOP_KINDS } from '../../src/core/driver/dops/layout.ts';
import { MAIN_ARRAY } from '../../src/core/driver/input/lk201.ts';
import { MODIFIERS } from '../../src/core/driver/input/symbols.ts';
import { buildComposeTable } from '../../src/core/driver/input/tables/compose-table.ts';
import { buildKeyTable, FRENCH_KEYS } from '../../src/core/driver/input/tables/key-table.ts';
import { conditionName } from '../../src/core/system/conditions.ts';
import * as input from '../input/kit.ts';
import { holds } from '../property.ts';
import { $, open } from './kit.ts';

const { IO$_SETMODE: SET, IO$_SENSEMODE: SENSE } = $;
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const word = fc.oneof(between(0, 20), between(-32768, 32767), fc.constantFrom(0, -1, 32767, -32768));
const SEQUENCES = [
  ['a', 'b', 'xy'],
  ['a', 'c', 'z'],
  ['q', 'q', ''],
];

/** A bounded number of slices, since a program is free to make a queue that feeds itself. */
function runAWhile(machine) {
  for (let slice = 0; slice < 3 && machine.work(); slice++);
}

/** The function and P1 to P6 of each QIO. Addresses and IDs are made afresh for each call. */
function soundCalls({ memory: { longs, words, bytes, allocate }, area, box }, id, routine) {
  const ast = () => longs(routine, 1, 0, longs(0));
  const [noAst, control] = [() => longs(0, 0, 0, 0), () => longs(routine, 1, 0, 0)];
  const region = () => longs(100, 100, 600, 600);
  const table = (contents) => [contents.length, bytes(contents)];
  const onViewport = (func, code) => () => [func, code, id];
  return [
    () => [SET, $.IO$C_QV_INITIALIZE],
    () => [SENSE, $.IO$C_QV_GETSYS, longs(0, 0)],
    () => [SET, $.IO$C_QV_ENAKB, noAst(), control(), longs(4, 1, 2, 0)],
    () => [SET, $.IO$C_QV_MODIFYKB, ast(), control(), longs(1, 4, 0, 0)],
    () => [SENSE, $.IO$C_QV_GETKB_INFO, 0, 0, noAst()],
    () => [SET, $.IO$C_QV_ENAFNKEY, noAst(), $.QV$M_KEY_F4 | $.QV$M_KEY_F5],
    () => [SET, $.IO$C_QV_SOUND, $.QV$M_SOUND_BELL, 2],
    () => [SET, $.IO$C_QV_LOAD_KEY_TABLE, ...table(buildKeyTable(FRENCH_KEYS))],
    () => [SET, $.IO$C_QV_LOAD_COMPOSE_TABLE, ...[2, 3].flatMap((n) => table(buildComposeTable(SEQUENCES, n)))],
    () => [SET, $.IO$C_QV_USE_DEFAULT_TABLE | $.IO$M_QV_KEYS],
    () => [SET, $.IO$C_QV_USE_DEFAULT_TABLE | $.IO$M_QV_COMPOSE2],
    () => [SET, $.IO$C_QV_ENABUTTON, ast(), 0, longs(0, 1, 0, 0), 0, region()],
    () => [SET, $.IO$C_QV_MOUSEMOV, ast(), control(), 0, 0, region()],
    () => [SET, $.IO$C_QV_ENABLE_DIGITIZING, ast(), noAst(), 0, 0, region()],
    () => [SET, $.IO$C_QV_SETCURSOR, words(Array(32).fill(0x0ff0)), longs(200, 200), longs(3, 3), 1, region()],
    () => [SET, $.IO$C_QV_ENAUSER, 0, control()],
    () => [SET, $.IO$C_QV_SIMULATE, longs(2, bytes(0x61, 0x62)), longs(300, 300), longs(1, 2, 0, 0)],
    () => [SET, $.IO$C_QV_MODIFYSYS, 0, 0, longs(4, 2, 5, 30), longs(1, 0, 0, 0)],
    () => [SENSE, $.IO$C_QV_GET_ENTRIES, $.IO$C_QV_ENAKB, longs(0)],
    () => [$.IO$_READVBLK, 0, $.IO$C_QV_ENAKB],
    () => [SENSE, $.IO$C_QD_GET_VIEWPORT_ID, longs(0), 4, allocate($.RET$K_LENGTH)],
    () => [SET, $.IO$C_QD_SET_VIEWPORT_REGIONS, words(0, 0, 19, 19, 5, 5, 20, 0, 29, 9, -1, -1), 24, id],
    ...['START', 'STOP', 'SUSPEND_VP', 'RESUME_VP', 'EXECUTE_DEFERRED', 'DELETE_DEFERRED'].map((name) =>
      onViewport(SET, $[`IO$C_QD_${name}`]),
    ),
    onViewport(SENSE, $.IO$C_QD_OCCLUDED_SUSPEND),
    () => [SET, $.IO$C_QD_HOLD],
    () => [SET, $.IO$C_QD_NOHOLD],
    () => [$.IO$_QDWRITE | $.IO$M_QD_INSERT_DOP, box(0, 0, 30, 30), 128, id],
    () => [SENSE, $.IO$C_QD_GET_FREE_DOPS, 1, 0, id],
    () => [SENSE, $.IO$C_QD_DEFERRED_HOLD, 1, id],
    () => [SET, $.IO$C_QD_LOAD_BITMAP, allocate(64), 64, longs(0), 16, 1],
    () => [$.IO$_QDREAD, allocate(16), 16, 0, area(1, 1, 4, 4), $.TPB$C_SOURCE_LENGTH],
    () => [$.IO$_QDWRITE, 0, 0, 0, words($.TPB$C_BITMAP_XFR, 1, 1, 4, 4, 2, -90), $.TPB$C_BITMAP_XFR_LENGTH],
    () => [SET, $.IO$C_QD_COLOR_CHAR, 0],
    () => [SET, $.IO$C_QD_SET_COLOR, allocate(12), 12, 1],
    () => [SENSE, $.IO$C_QD_GET_COLOR, allocate(12), 12, 1],
  ];
}

/** What a refused call must leave as it was. */
function stateOf({ system, input: { lists, functionKeys, pointer, characteristics, volume }, drawing }) {
  const entries = [...Object.values(lists), ...functionKeys].map((list) =>
    list.entries.map((entry) => ({
      ...entry,
      channel: entry.channel.number,
      input: [entry.input?.ast, entry.input?.tokens],
      motion: entry.motion?.ast,
    })),
  );
  const viewports = drawing?.viewports.all.map(({ id, regions, isStopped, isSuspended, deferred, insertions }) => [
    id,
    regions,
    isStopped,
    isSuspended,
    deferred.length,
    insertions.size,
  ]);
  const { bitmaps, processor, colorMap } = drawing ?? {};
  const counts = [system.memory.bytesAllocated, system.waiting.size, bitmaps?.all.size, processor?.holds];
  return JSON.stringify([
    entries,
    viewports,
    counts,
    colorMap?.entries.join(),
    pointer.position,
    pointer.setup,
    characteristics,
    volume,
  ]);
}

test.each([
  ['qdss', 40],
  ['qdss4', 40],
  ['qvss', 20],
])('on a %s, a damaged $QIO is carried out, or is refused with a reason and changes nothing', (device, qioCount) => {
  const end = 64 << 20;
  const value = fc.oneof(word, fc.nat(end), between(end - 16, end), fc.integer());
  const damage = fc.oneof(
    fc.record({ nth: between(1, 6), value }),
    fc.record({ nth: between(1, 6), likeNth: between(1, 6) }),
    fc.record({ nth: between(1, 6), offset: between(0, 15), value: word }),
    fc.record({ modifier: fc.constantFrom(...Object.values(MODIFIERS)) }),
  );
  const step = fc.record({
    which: between(0, qioCount - 1),
    channel: between(0, 2),
    damages: fc.array(damage, { maxLength: 2 }),
    event: between(0, 1100),
  });
  const [carriedOut, refused] = [new Set(), new Set()];
  holds(
    fc.property(fc.array(step, { minLength: 150, maxLength: 150 }), (steps) => {
      const kit = open(device);
      const { sys, memory, machine, devices } = kit;
      const channels = [kit.chan, kit.assign(), kit.assign()];
      const calls = soundCalls(
        kit,
        kit.newViewport(),
        memory.routine(() => {}),
      );
      for (const { which, channel, damages, event } of steps) {
        const call = [...calls[which](), 0, 0, 0, 0, 0];
        for (const { nth, value, likeNth, offset, modifier } of damages) {
          if (modifier) call[1] ^= modifier;
          else if (offset === undefined) call[nth] = value ?? call[likeNth];
          else if (call[nth] >= 512 && call[nth] < end - 32) memory.view.setInt16(call[nth] + 2 * offset, value, true);
        }
        const [func, p1, p2, p3, p4, p5, p6] = call;
        const [before, sequence] = [stateOf(machine), machine.system.trace.count];
        const status = sys.qio({ chan: channels[channel], func, p1, p2, p3, p4, p5, p6 });
        const { name, text } = machine.system.trace.since(sequence)[0].event;
        if (status !== $.SS$_NORMAL) {
          expect([conditionName(status), text]).toEqual([expect.stringMatching(/^SS\$_/), expect.stringMatching(/\w/)]);
          expect(stateOf(machine), name).toBe(before);
          refused.add(name);
        } else if (damages.length > 0) carriedOut.add(name);

        devices.pointer(event, event);
        devices.button(1 + (event % 4), event % 3 > 0);
        devices.key(['KeyA', 'KeyB', 'F4', 'AltRight', 'Minus'][event % 5], event % 7 > 2);
        machine.system.clock.advanceTo(machine.system.clock.now + event);
        machine.display.takeDamage();
        runAWhile(machine);
      }
      for (const channel of channels) sys.dassgn(channel);
      const { lists, functionKeys } = machine.input;
      expect([...Object.values(lists), ...functionKeys].flatMap((list) => list.entries)).toEqual([]);
      expect([machine.system.waiting.size, machine.drawing?.viewports.all.length ?? 1]).toEqual([0, 1]);
    }),
    25,
  );
  const { names } = open(device).machine.services;
  expect([names.length, names.filter((name) => !carriedOut.has(name) || !refused.has(name))]).toEqual([qioCount, []]);
});

const SURROUNDINGS = { x: 0, y: -200, width: 1024, height: 300 };
const NOTHING = Buffer.alloc(SURROUNDINGS.width * SURROUNDINGS.height);

test('any damage to a packet is drawn or reported, within its own viewport', () => {
  const { memory, viewport, assign, newViewport, define, set, sys, dop, box, load, queue, machine, read, long } =
    open();
  const { video, viewports } = machine.drawing;
  const bystander = viewport([0, 0, 9, 9, 100, 0]);
  const rows = memory.words(0x1234, 0xf0f0, 0x0ff0, 0xffff, 0x8001, 0x7777, 0x00ff, 0x4321);
  const [SHOWN, REPLAYED] = [
    { x: 50, y: 0, width: 50, height: 50 },
    { x: 50, y: -150, width: 10, height: 10 },
  ];
  const backdrop = Uint8Array.from({ length: 50 * 50 }, (_, index) => 100 + (index % 97));
  const [drew, reported] = [new Set(), new Set()];
  holds(
    fc.property(
      between(0, 15),
      fc.array(fc.oneof({ arbitrary: between(0, 9), weight: 8 }, word), { minLength: 30, maxLength: 30 }),
      fc.constantFrom(0, 1, 8),
      fc.array(fc.tuple(between(0, 37), word), { maxLength: 4 }),
      (type, words, depth, changes) => {
        const channel = assign();
        const id = newViewport(channel);
        define(id, [-20, -20, 29, 29, 50, 0], [0, 0, 9, 9, -1, -1]);
        set($.IO$C_QD_START, id);
        video.write(SHOWN, backdrop);
        const { operationLength } = DOP_KINDS[type];
        const packet = dop(type, [words.slice(4)], {
          DOP$W_OPCOUNT: operationLength ? Math.floor(52 / operationLength) : 1,
          DOP$L_BITMAP_ID: depth && load(rows, 16, depth === 1 ? 16 : 4, depth, { channel }),
          ...Object.fromEntries(
            operationLength ? Object.keys(DOP_KINDS[type].unique).map((name, n) => [name, words[n]]) : [],
          ),
        });
        sys.insque(packet, long(id + 4));
        for (const [nth, value] of changes) memory.view.setInt16(packet + 2 * nth, value, true);
        runAWhile(machine);
        const { fault, dopsDone, isStopped } = viewports.find(id);
        expect(fault !== undefined || dopsDone === 1).toBe(true);
        if (fault) reported.add(type);
        if (changes.length > 0 && !Buffer.from(video.read(SHOWN)).equals(backdrop)) drew.add(type);

        if (!isStopped) set($.IO$C_QD_STOP, id);
        define(id, [0, 0, 9, 9, REPLAYED.x, REPLAYED.y]);
        expect(set($.IO$C_QD_EXECUTE_DEFERRED, id)).toBe($.SS$_NORMAL);
        for (const area of [SHOWN, REPLAYED]) video.write(area, new Uint8Array(area.width * area.height));
        expect(Buffer.from(video.read(SURROUNDINGS)).equals(NOTHING)).toBe(true);
        sys.dassgn(channel);
      },
    ),
    600,
  );
  expect([[...drew].filter((type) => type <= $.DOP$C_SCROLL_AREA).length, reported.size]).toEqual([11, 16]);
  queue(bystander, box(0, 0, 1, 1));
  expect([...read(100, 0, 1, 1)]).toEqual([7]);
});

test.each([
  ['keyboard', buildKeyTable(FRENCH_KEYS), [$.IO$C_QV_LOAD_KEY_TABLE]],
  ['two-stroke', buildComposeTable(SEQUENCES, 2), [$.IO$C_QV_LOAD_COMPOSE_TABLE]],
  ['three-stroke', buildComposeTable(SEQUENCES, 3), [$.IO$C_QV_LOAD_COMPOSE_TABLE, 0, 0]],
])('a damaged %s table is loaded and typed through, or is refused and leaves the old one', (_, sound, start) => {
  const k = input.open();
  const keys = k.entry($.IO$C_QV_ENAKB);
  const tables = () => k.machine.input.lists.keyboards.active.privateTables;
  const edits = fc.array(fc.tuple(between(0, sound.length - 1), fc.oneof(between(0, 60), between(0, 255))), {
    minLength: 1,
    maxLength: 3,
  });
  const length = fc.oneof({ arbitrary: fc.constant(sound.length), weight: 4 }, between(0, sound.length + 9));
  const outcomes = [];
  holds(
    fc.property(edits, length, (changes, size) => {
      const bytes = Uint8Array.from({ length: size }, (_, index) => sound[index]);
      for (const [index, value] of changes) bytes[index] = value;
      const before = tables();
      const status = k.attempt(keys.chan, ...start, ...k.table(bytes));
      expect([$.SS$_NORMAL, $.SS$_BADPARAM]).toContain(status);
      expect(tables() === before).toBe(status === $.SS$_BADPARAM);
      outcomes.push(status === $.SS$_NORMAL);
      k.tap('AltRight', 'KeyA', 'KeyB', 'KeyA', 'KeyC', 'CapsLock', ...MAIN_ARRAY, 'CapsLock', ...MAIN_ARRAY);
      expect(keys.codes().filter((code) => code > 0xff)).toEqual([]);
      keys.tokens.length = 0;
    }),
    150,
  );
  const loaded = outcomes.filter(Boolean).length / outcomes.length;
  expect(Math.min(loaded, 1 - loaded)).toBeGreaterThan(0.05);
});
