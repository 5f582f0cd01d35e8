// The numbers are written out as docs/limits.md gives them. A limit that has no test here has one with its subject.
import { describe, expect, test } from 'vitest';
import { $, open } from './kit.ts';

const { SS$_NORMAL: NORMAL, SS$_EXQUOTA: EXQUOTA } = $;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const SMALL_WINDOW = { title: 'Small', width: 8, height: 8 };

test('1,024 channels, and another once one is deassigned', () => {
  const { sys, assign } = open();
  expect(times(1023, assign).at(-1)).toBe(1024);
  expect(assign).toThrow('1024 channels are assigned already (SS$_NOIOCHAN)');
  sys.dassgn(500);
  expect(assign()).toBe(500);
});

test('4,096 requests wait, and then only those that would wait too are refused', () => {
  const { newViewport, viewport, request, set, sense, insert, box, long, memory, lastEvent, machine } = open();
  const [stopped, running] = [newViewport(), viewport([0, 0, 9, 9, 0, 0])];
  set($.IO$C_QV_ENAKB, memory.longs(0, 0, 0, 0));
  const stops = times(4096, () => request($.IO$_SETMODE, [$.IO$C_QD_STOP, stopped]));
  const refused = [
    set($.IO$C_QD_STOP, stopped),
    insert(stopped, box(0, 0, 1, 1)).status(),
    sense($.IO$C_QD_GET_FREE_DOPS, 1, 0, running),
    sense($.IO$C_QD_OCCLUDED_SUSPEND, running),
    sense($.IO$C_QD_DEFERRED_HOLD, 0, running),
    request($.IO$_READVBLK, [0, $.IO$C_QV_ENAKB]).status(),
  ];
  expect([refused, machine.system.waiting.size, long(stopped)]).toEqual([Array(6).fill(EXQUOTA), 4096, stopped]);
  expect(lastEvent('qio').text).toBe('4096 requests are waiting already');
  expect([set($.IO$C_QD_STOP, running), set($.IO$C_QD_START, stopped), stops[0].status()]).toEqual(
    Array(3).fill(NORMAL),
  );
  expect(set($.IO$C_QD_STOP, stopped)).toBe(0);
});

test('256 viewports, the systemwide one among them', () => {
  const { sense, memory } = open();
  const statuses = times(256, () => sense($.IO$C_QD_GET_VIEWPORT_ID, memory.longs(0), 4));
  expect(statuses).toEqual([...Array(255).fill(NORMAL), EXQUOTA]);
});

test('4,096 update regions, each of which is drawn in', () => {
  const { newViewport, define, set, queue, box, count } = open();
  const id = newViewport();
  const regions = times(4097, (n) => [n & 63, n >> 6, n & 63, n >> 6, 2 * (n & 63), n >> 6]);
  expect([define(id, ...regions.slice(0, -1)), define(id, ...regions)]).toEqual([NORMAL, EXQUOTA]);
  set($.IO$C_QD_START, id);
  queue(id, box(0, 0, 99, 99));
  expect(count(0, 0, 200, 200)).toBe(4096);
});

test('4,096 bitmaps, of which the first still draws', () => {
  const { bitmap, set, memory, draw, box, art } = open();
  const [first] = times(4096, (n) => bitmap(5 + n));
  expect(set($.IO$C_QD_LOAD_BITMAP, memory.words(1), 2, memory.longs(0), 16, 1)).toBe(EXQUOTA);
  draw(box(0, 0, 4, 1, { DOP$L_BITMAP_ID: first, DOP$W_FLAGS: $.DOP$M_DELETE_BITMAP }));
  expect([art(0, 0, 4, 1), bitmap(1)]).toEqual([['7.7.'], 4097]);
});

test.each([
  [1, 70],
  [8, 35],
])('a bitmap of %i bits has 1024 × %i pixels', (depth, lines) => {
  const { set, memory } = open();
  const [rows, id] = [memory.allocate(1024 * 36), memory.longs(0)];
  const load = (height) => set($.IO$C_QD_LOAD_BITMAP, rows, 128 * depth * height, id, 1024, depth);
  expect([load(lines), load(lines + 1)]).toEqual([NORMAL, $.SS$_BADPARAM]);
});

test('a DOP has 65,535 bytes', () => {
  const { uis, draw, count, request, systemwide } = open();
  const points = (length) => uis.dop.drawPoints(times(length, (n) => [n & 127, n >> 7]));
  const most = (65_535 - $.DOP$C_LENGTH) >> 2;
  const dop = uis.build(points(most));
  expect(request($.IO$_QDWRITE | $.IO$M_QD_INSERT_DOP, [dop, 65_536, systemwide]).status()).toBe($.SS$_BADPARAM);
  draw(dop);
  expect(count(0, 0, 128, 128)).toBe(most);
  expect(() => uis.build(points(most + 1))).toThrow('at most 65535');
});

test('a call that finds processor memory full is refused', () => {
  const { sys, memory, chan, machine } = open();
  const id = memory.longs(0);
  memory.allocate((64 << 20) - 512 - machine.system.memory.bytesAllocated);
  expect([
    sys.qio({ chan, func: $.IO$_SENSEMODE, p1: $.IO$C_QD_GET_VIEWPORT_ID, p2: id, p3: 4 }),
    sys.qio({ chan, func: $.IO$_SETMODE, p1: $.IO$C_QD_LOAD_BITMAP, p2: id, p3: 2, p4: id, p5: 16, p6: 1 }),
  ]).toEqual([$.SS$_INSFMEM, $.SS$_INSFMEM]);
});

test('the trace keeps its last 5,000 entries', () => {
  const { sys, machine } = open();
  times(5001, (n) => sys.setef(n % 7));
  const entries = machine.system.trace.since();
  expect([entries.length, entries[0].event.text, entries.at(-1).event.text]).toEqual([
    5000,
    'event flag 1',
    'event flag 2',
  ]);
});

describe('windows', () => {
  test('there are 64', () => {
    const { uis } = open();
    times(64, (n) => uis.createWindow({ ...SMALL_WINDOW, x: 15 * n, y: 0 }));
    expect(() => uis.createWindow(SMALL_WINDOW)).toThrow('64 windows already');
  });

  test.each([
    [
      'channels',
      ({ assign }) => {
        while (assign() < 1022);
      },
    ],
    ['viewports', ({ newViewport }) => times(253, () => newViewport())],
  ])('one that finds too few %s takes nothing, and the others still work', (what, useUp) => {
    const kit = open();
    const window = kit.uis.createWindow(SMALL_WINDOW);
    useUp(kit);
    const probe = kit.assign();
    kit.sys.dassgn(probe);
    expect(() => kit.uis.createWindow(SMALL_WINDOW)).toThrow(what);
    window.move(300, 300);
    expect([kit.assign(), window.area.x]).toEqual([probe, 300]);
  });

  test.each([
    [300, 1],
    [150, 100],
  ])('a pool has %i DOPs for operations of %i bytes, and then waits', async (limit, size) => {
    const { uis } = open();
    const window = uis.createWindow(SMALL_WINDOW);
    const used = new Set();
    for (let count = 0; count < 2 * limit; count++) {
      const { address } = await uis.allocateDop(window, size);
      used.add(address);
      uis.queueDop(window, address);
    }
    expect(used.size).toBe(limit);
  });
});
