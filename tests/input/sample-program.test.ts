// The behavior that appendix D of the manual lists for its sample program, step by step.
import { expect, test } from 'vitest';
import { buildComposeTable } from '../../src/core/driver/input/tables/compose-table.ts';
import { buildKeyTable, FRENCH_KEYS } from '../../src/core/driver/input/tables/key-table.ts';
import { $, DOWN, open } from './kit.ts';

test('the fourteen steps run on a QVSS', () => {
  const k = open('qvss');
  const { memory, longs, set, assign, system } = k;
  const log = [];
  const [lower, upper] = [longs(20, 20, 300, 300), longs(400, 400, 800, 800)];
  const pattern = (row) => memory.words(Array(16).fill(row));
  const [one, two] = [assign(), assign()];
  const cycle = () => system.call({ chan: one, func: $.IO$_SETMODE, p1: $.IO$C_QV_ENAKB | $.IO$M_QV_CYCLE });
  const echo = (name) =>
    k.listener((token) => {
      const character = String.fromCharCode(token & 0xff);
      log.push(`${name}:${character}`);
      if (character === 'C') cycle();
      if (character === 'F') system.eventFlags.set(2);
    }).block;
  const control = (name) => k.listener(() => log.push(`${name} is active`)).control;

  // 1 to 3: characteristics, the bell, and cursors.
  const [enabled, disabled] = [$.QV$M_SYS_AUTORPT | $.QV$M_SYS_KEYCLICK, $.QV$M_SYS_UDF6 | $.QV$M_SYS_UDARROW];
  set(k.chan, $.IO$C_QV_MODIFYSYS, 0, 0, longs(enabled, disabled, 5, 30));
  set(k.chan, $.IO$C_QV_SOUND, $.QV$M_SOUND_BELL);
  set(k.chan, $.IO$C_QV_SETCURSOR | $.IO$M_QV_LOAD_DEFAULT, pattern(0b0101), 0, 0, 3);
  set(assign(), $.IO$C_QV_SETCURSOR, pattern(0b1111), 0, 0, 3, lower);
  set(assign(), $.IO$C_QV_SETCURSOR, pattern(0b0110), 0, 0, 3, upper);

  // 4 to 7: two one-shot reads with one IOSB, and private tables.
  set(one, $.IO$C_QV_ENAKB, k.noAst);
  const iosb = longs(0, 0);
  const astadr = memory.routine(() => log.push(`shot:${String.fromCharCode(memory.word(iosb + 4))}`));
  const oneShot = { chan: one, func: $.IO$_READVBLK, iosb, astadr, p2: $.IO$C_QV_ENAKB };
  system.call(oneShot);
  system.call(oneShot);
  set(one, $.IO$C_QV_LOAD_KEY_TABLE, ...k.table(buildKeyTable(FRENCH_KEYS)));
  set(one, $.IO$C_QV_LOAD_COMPOSE_TABLE, ...k.table(buildComposeTable([[0x81, 'e', 'é']], 2)));
  set(one, $.IO$C_QV_LOAD_COMPOSE_TABLE, 0, 0, ...k.table(buildComposeTable([['A', 'E', 'Æ']])));

  // 8 to 11: two keyboards, buttons, F5 and motion.
  set(one, $.IO$C_QV_MODIFYKB, echo('one'), control('one'));
  set(two, $.IO$C_QV_ENAKB, echo('two'), control('two'));
  const report = (token) => log.push(`button ${(token & 0xffff) - 399} ${token >= DOWN ? 'down' : 'up'}`);
  set(assign(), $.IO$C_QV_ENABUTTON, k.listener(report).block, 0, 0, 0, lower);
  set(assign(), $.IO$C_QV_ENAFNKEY, k.listener(cycle).block, $.QV$M_KEY_F5);
  set(
    assign(),
    $.IO$C_QV_MOUSEMOV,
    k.listener((token) => log.push(token === 0xffffffff ? 'left' : 'moved')).block,
    0,
    0,
    0,
    upper,
  );

  // 12 and 13: simulated input, and the wait.
  set(two, $.IO$C_QV_SIMULATE, k.descriptor('ok'));
  system.eventFlags.clear(2);
  system.eventFlags.whenSet(2, () => log.push('exit'));

  // The pointer starts in the upper region.
  const cursors = [350, 100, 500].map((place) => {
    k.move(place, place);
    k.button(2, true);
    k.button(2, false);
    return k.art(place, place, 4, 1)[0];
  });
  k.tap('ShiftLeft+KeyC');
  k.tap('KeyY', 'KeyZ', 'Minus', 'KeyE', 'AltRight', 'ShiftLeft+KeyA', 'ShiftLeft+KeyE', 'F5');
  k.tap('KeyY', 'ShiftLeft+KeyF');

  expect([cursors, k.bells()]).toEqual([['#.#.', '####', '.##.'], 1]);
  expect(log).toEqual([
    ...['two:o', 'two:k', 'left', 'button 2 down', 'button 2 up', 'moved', 'two:C', 'one is active'],
    ...['shot:z', 'shot:y', 'one:é', 'one:Æ', 'two is active', 'two:y', 'two:F', 'exit'],
  ]);
});
