import { describe, expect, test, vi } from 'vitest';
import { buildComposeTable } from '../../src/core/driver/input/tables/compose-table.ts';
import { readDump } from '../../src/core/dumps/index.ts';
import { LESSONS } from '../../src/examples/lessons/index.ts';
import { ColorsService } from '../../src/worker/services/colors.ts';
import { KeyboardService } from '../../src/worker/services/keyboard.ts';
import { LessonsService } from '../../src/worker/services/lessons.ts';
import { ListsService } from '../../src/worker/services/lists.ts';
import { QueuesService } from '../../src/worker/services/queues.ts';
import { hostOf } from '../panels/kit.ts';

/** A lesson at a step, counted from 1; the last by default. */
function at(name, step?, host = hostOf()) {
  const lesson = LESSONS.find((other) => other.name === name);
  const index = (step ?? lesson.steps.length) - 1;
  const lessons = new LessonsService(host);
  const onLost = vi.fn();
  const staging = lessons.play(structuredClone(lesson), index, onLost);
  const window = (title) => host.stage.desktop.windows.find((other) => other.title === title);
  const run = (allowance = Infinity) => {
    host.machine.drawing.processor.allowance = allowance;
    while (host.stage.work());
  };
  return {
    host,
    lessons,
    staging,
    onLost,
    window,
    run,
    isDone: (allowance?) => (run(allowance), lessons.progress().isDone),
    lanes: (title) => new QueuesService(host).summary(title, 99, {}).lanes,
    control: (control, title) => new QueuesService(host).control(control, window(title).surface.viewport.id),
    type: (...codes) => codes.forEach((code) => [true, false].forEach((down) => host.machine.devices.key(code, down))),
    send(edit) {
      const { bytes, protocol = 'nibble' } = readDump(edit(lesson.steps[index].console));
      return lessons.send({ bytes: new Blob([bytes]), protocol, plainly: false });
    },
  };
}

const problemsOf = ({ host }) => {
  const { error, warning } = [...host.stage.streams.values()][0].counts;
  return { error, warning };
};

/** For each task, a near miss and then the solution. */
const ATTEMPTS = {
  'bytes-to-pixels': [
    (play) => play.send((text) => text.replace('00 00 05 00', '00 00 09 0F')),
    (play) => play.send((text) => text.replace('00 00 05 00', '00 00 0A 00')),
  ],
  framing: [
    (play) => play.send((text) => `FF ${text}`),
    (play) => play.send((text) => `FF ${text}`.replace('00 00 02 76', '00 02 07 06')),
  ],
  planes: [
    ({ host }) => new ColorsService(host).set(71, 0xff0000),
    ({ host }) => new ColorsService(host).set(70, 0xff0000),
  ],
  'writing-modes': [({ lessons }) => lessons.chooseMode(2), ({ lessons }) => lessons.chooseMode(4)],
  'dop-queues': [({ run }) => run(2), ({ run }) => run(1)],
  'stop-suspend-hold': [
    ({ control }) => ['release', 'start'].forEach((name) => control(name, 'Bottom')),
    ({ control }) => control('resume', 'Bottom'),
  ],
  occlusion: [({ window }) => window('Cover').move(300, 500), ({ window }) => window('Cover').move(300, 250)],
  'deferred-queue': [
    ({ window }) => window('Harbor').pop(),
    ({ window }) => (window('Cover').pop(), window('Giant').delete()),
  ],
  'input-lists': [
    ({ type }) => type('KeyV', 'KeyA', 'KeyX'),
    ({ host, type }) => (new ListsService(host).cycle('keyboards'), type('KeyV', 'KeyA', 'KeyX')),
  ],
  'keyboard-tables': [
    ({ type }) => type('CapsLock', 'KeyV', 'KeyA', 'KeyX', 'CapsLock', 'Backspace'),
    ({ host, type }) => {
      new KeyboardService(host).load({ threeStroke: buildComposeTable([['v', 'x', 'VAX']]) });
      type('AltRight', 'KeyV', 'KeyX');
    },
  ],
  subpictures: [
    (play) => play.send(() => 'MOVEA 0 0\nDRAWA 0 0.4'),
    (play) => play.send((text) => text.replace('SUBEND', 'MOVEA 0 0\nDRAWA 0 0.4\nSUBEND')),
  ],
};

describe.each(LESSONS)('$title', ({ name, steps }) => {
  test('has three to five steps, which run without a refusal and end with a task', () => {
    expect(steps.length).toBeGreaterThanOrEqual(3);
    expect(steps.length).toBeLessThanOrEqual(5);
    expect(steps.findIndex(({ task }) => task)).toBe(steps.length - 1);
    const { host, lessons } = at(name);
    const events = host.machine.system.trace.since().map(({ event }) => event);
    expect(events.filter(({ kind, status = 1 }) => kind === 'report' || status % 2 === 0)).toEqual([]);
    expect(lessons.progress().outlines).toHaveLength(steps.at(-1).outlines?.length ?? 0);
  });

  test('takes only the solution of its task', async () => {
    const play = at(name);
    const allowance = play.host.pace.paused ? 0 : Infinity;
    const [nearMiss, solution] = ATTEMPTS[name];
    expect(play.isDone(allowance)).toBe(false);
    await nearMiss(play);
    expect(play.isDone(allowance)).toBe(false);
    await solution(play);
    expect(play.isDone(allowance)).toBe(true);
  });
});

describe('what the steps say', () => {
  test('the framing lesson makes one error, then one warning, and the other streams have no problem', () => {
    expect([1, 2, 4].map((step) => problemsOf(at('framing', step)))).toEqual([
      { error: 0, warning: 0 },
      { error: 1, warning: 0 },
      { error: 1, warning: 1 },
    ]);
    for (const name of ['bytes-to-pixels', 'subpictures'])
      expect(problemsOf(at(name))).toEqual({ error: 0, warning: 0 });
  });

  test('each of the 16 modes draws its own truth table', () => {
    const { lessons, run, window } = at('writing-modes', 1);
    for (let mode = 0; mode < 16; mode++) {
      lessons.chooseMode(mode);
      run();
      const bits = [280, 610, 350, 480].map(
        (x) => window('Writing modes').surface.read({ x, y: 180, width: 1, height: 1 })[0],
      );
      expect(bits).toEqual([0, 1, 2, 3].map((bit) => 64 + ((mode >> bit) & 1)));
    }
  });

  test('the DOPs that drew the boat are used again', () => {
    const addresses = (step) =>
      at('dop-queues', step)
        .lanes('Harbor')
        .request.chips.map(({ address }) => address);
    expect([1, 2, 3].map((step) => addresses(step).length)).toEqual([1, 4, 5]);
    expect(addresses(4)).toEqual(addresses(3));
  });

  test('a covered corner makes three regions, in Free_1 or deferred', () => {
    const hidden = (name) => {
      const { regions } = at(name, 2).window('Harbor').surface.viewport;
      expect(regions).toHaveLength(3);
      expect(regions[2].area).toEqual({ x: 557, y: 339, width: 243, height: 221 });
      return regions[2].baseY;
    };
    expect(hidden('occlusion')).toBeLessThan(-64);
    expect(hidden('deferred-queue')).toBe(-1);
    const deferred = (step) => {
      const { run, lanes } = at('deferred-queue', step);
      run();
      return lanes('Harbor').deferred.length;
    };
    expect([3, 4, 5].map(deferred)).toEqual([3, 0, 3]);
  });

  test('tokens wait in the type-ahead, and the tables decide what they are', () => {
    const waiting = (step) => at('input-lists', step).host.machine.input.lists.keyboards.active.input.tokens.length;
    expect([3, 4].map(waiting)).toEqual([3, 0]);
    const { entries } = at('input-lists', 2).host.machine.input.lists.keyboards;
    expect(entries.map(({ channel }) => channel.number)).toEqual([10, 6]);
    const { recent } = at('keyboard-tables', 3).host.machine.input.activity;
    expect(String.fromCharCode(...recent.map(({ token }) => token & 0xff))).toContain('\rqwertz\rcafé\r');
  });
});

describe('the borrowed machine', () => {
  test('is a QDSS whatever the user has, and gives back the pace after any number of steps', () => {
    const host = hostOf('qvss');
    host.pace.speed = 20;
    const { lessons, onLost } = at('dop-queues', 1, host);
    expect([host.machine.device, host.pace.paused]).toEqual(['qdss', true]);
    lessons.play(LESSONS[4], 2, onLost);
    expect([host.pace.paused, host.pace.speed]).toEqual([false, 1]);
    expect(onLost).not.toHaveBeenCalled();
    lessons.leave();
    expect([host.stage, host.pace.paused, host.pace.speed]).toEqual([host.home, false, 20]);
  });

  test('tells when something else takes the screen, and leaves that alone', () => {
    const { host, lessons, onLost } = at('dop-queues', 1);
    const other = host.borrow({ name: 'a program' });
    lessons.leave();
    expect(onLost).toHaveBeenCalledOnce();
    expect([host.stage, host.pace.paused]).toEqual([other, false]);
  });

  test('goes on when the learner has closed its windows', () => {
    const play = at('writing-modes');
    play.window('Writing modes').delete();
    play.lessons.chooseMode(4);
    expect(play.lessons.progress()).toEqual({ outlines: [], isDone: false });
  });
});
