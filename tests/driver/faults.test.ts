import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conditionName, hex } from '../../src/core/system/conditions.ts';
import { holds } from '../property.ts';
import { $, open } from './kit.ts';

const CODES = Object.keys($)
  .filter((name) => name.startsWith('IO$C_QD_'))
  .map((name) => $[name]);
const FUNCTIONS = [$.IO$_SETMODE, $.IO$_SENSEMODE, $.IO$_QDREAD, $.IO$_QDWRITE, $.IO$_QDWRITE | $.IO$M_QD_INSERT_DOP];
const word = fc.oneof(fc.nat(20), fc.integer({ min: -32768, max: 32767 }), fc.constantFrom(0, -1, 32767, -32768));

/** A bounded number of slices, since a program is free to make a queue that feeds itself. */
function runAWhile(machine) {
  for (let slice = 0; slice < 3 && machine.work(); slice++);
}

test('any parameters get a known status, and a refusal gets a reason', () => {
  const parameter = fc.oneof(
    fc.constant(0),
    fc.constantFrom('viewport', 'block', 1, 4, 12, 16, 128),
    fc.nat(),
    fc.constant((64 << 20) - 6),
  );
  const call = fc.tuple(
    fc.constantFrom(...FUNCTIONS),
    fc.oneof(fc.constantFrom(...CODES), parameter),
    fc.array(parameter, { maxLength: 5 }),
  );
  holds(
    fc.property(
      fc.array(call, { minLength: 40, maxLength: 40 }),
      fc.array(word, { minLength: 64, maxLength: 64 }),
      (calls, words) => {
        const { sys, memory, chan, newViewport, machine, lastEvent } = open();
        const named = { viewport: newViewport(), block: memory.words(words) };
        for (const [func, first, rest] of calls) {
          const [p1, p2, p3, p4, p5, p6] = [first, ...rest].map((value) => named[value] ?? value);
          const status = sys.qio({ chan, func, p1, p2, p3, p4, p5, p6 });
          expect(conditionName(status)).toMatch(/^SS\$_/);
          if (status !== $.SS$_NORMAL) expect(lastEvent('qio').text).toMatch(/\w/);
          runAWhile(machine);
        }
      },
    ),
    60,
  );
});

test('any damage to a packet is drawn or reported, within its own viewport', () => {
  const damage = fc.array(fc.tuple(fc.nat(37), word), { maxLength: 4 });
  const { memory, viewport, assign, newViewport, define, set, sys, dop, box, bitmap, queue, machine, read, long } =
    open();
  const bystander = viewport([0, 0, 9, 9, 100, 0]);
  holds(
    fc.property(
      fc.nat(15),
      fc.array(word, { minLength: 26, maxLength: 26 }),
      fc.boolean(),
      damage,
      (type, words, hasBitmap, changes) => {
        const channel = assign();
        const id = newViewport(channel);
        define(id, [-20, -20, 29, 29, 50, 0], [30, 0, 39, 9, -1, -1]);
        set($.IO$C_QD_START, id);
        const packet = dop(type, [words], {
          DOP$L_BITMAP_ID: hasBitmap ? bitmap(0x1234, 0xf0f0) : 0,
          DOP$W_TEXT_HEIGHT: words[0],
          DOP$W_TEXT_WIDTH: words[1],
        });
        sys.insque(packet, long(id + 4));
        for (const [nth, value] of changes) memory.view.setInt16(packet + 2 * nth, value, true);
        runAWhile(machine);
        const { fault, dopsDone } = machine.drawing.viewports.find(id);
        expect(fault !== undefined || dopsDone === 1).toBe(true);
        expect([...read(49, 0, 1, 50), ...read(100, 10, 1, 40), ...read(50, 50, 50, 1)].some(Boolean)).toBe(false);
        sys.dassgn(channel);
      },
    ),
    600,
  );
  queue(bystander, box(0, 0, 1, 1));
  expect([...read(100, 0, 1, 1)]).toEqual([7]);
});

test('the two QIOs that revert a table are traced under their own names', () => {
  const { set, lastEvent } = open();
  const names = [$.IO$M_QV_KEYS, $.IO$M_QV_COMPOSE3].map((modifier) => {
    set($.IO$C_QV_USE_DEFAULT_TABLE | modifier);
    return lastEvent('qio').name;
  });
  expect(names).toEqual(['Revert to Default Keyboard Table', 'Revert to Default Compose Table']);
});

test('a broken return queue stops its own viewport, not the one that resumes it', () => {
  const { viewport, request, queue, draw, dop, box, count, memory, lastEvent } = open();
  const id = viewport([0, 0, 9, 9, 0, -100]);
  request($.IO$_SENSEMODE, [$.IO$C_QD_OCCLUDED_SUSPEND, id]);
  queue(id, dop($.DOP$C_SCROLL_AREA, [[0, 0, 0, 1, 1, 1, 0]]));
  memory.view.setUint32(id + $.REQ$L_RETURN_BLINK, 0, true);
  draw(dop($.DOP$C_RESUME, [], { DOP$L_DRIVER_VP_ID: id }), box(0, 0, 2, 2));
  expect([count(0, 0, 9, 9), lastEvent('report').name]).toEqual([4, `Viewport ${hex(id)} stopped`]);
});

test('a broken return queue stops its own viewport, not the one that lets its Stop take effect', () => {
  const { viewport, newViewport, queue, draw, dop, box, count, memory, lastEvent } = open();
  const [id, stopped] = [viewport([0, 0, 9, 9, 0, 0]), newViewport()];
  queue(id, dop($.DOP$C_STOP, [], { DOP$L_DRIVER_VP_ID: stopped }));
  memory.view.setUint32(id + $.REQ$L_RETURN_BLINK, 0, true);
  draw(dop($.DOP$C_START, [], { DOP$L_DRIVER_VP_ID: stopped }), box(0, 0, 2, 2));
  expect([count(0, 0, 9, 9), lastEvent('report').name]).toEqual([4, `Viewport ${hex(id)} stopped`]);
});

test("a program that takes the window manager's channel away gets a report, and the machine goes on", () => {
  const { uis, sys, devices, machine, memory, chan, settle, lastEvent } = open();
  const window = uis.createWindow({ title: 'Window', width: 200, height: 100, x: 100, y: 100 });
  sys.dassgn(machine.drawing.viewports.find(window.viewport).channel);
  devices.pointer(110, 210);
  devices.button(1, true);
  settle();
  devices.pointer(300, 300);
  const heard = [];
  const astadr = memory.routine(() => heard.push('next AST'));
  sys.qio({ chan, func: $.IO$_SETMODE, p1: $.IO$C_QD_NOHOLD, astadr });
  settle();
  expect(heard).toEqual(['next AST']);
  expect(lastEvent('report')).toMatchObject({ name: 'Pointer motion AST failed', status: $.SS$_NOPRIV });
});
