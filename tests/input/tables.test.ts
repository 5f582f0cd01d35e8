import { describe, expect, test } from 'vitest';
import { MAIN_ARRAY } from '../../src/core/driver/input/lk201.ts';
import { fromUnicode, toUnicode } from '../../src/core/driver/input/tables/character-sets.ts';
import { buildComposeTable } from '../../src/core/driver/input/tables/compose-table.ts';
import { STANDARD_TABLES } from '../../src/core/driver/input/tables/default-tables.ts';
import { buildKeyTable, FRENCH_KEYS } from '../../src/core/driver/input/tables/key-table.ts';
import { $, open, rows } from './kit.ts';

const { IO$C_QV_ENAKB: ENAKB, IO$C_QV_LOAD_KEY_TABLE: LOAD_KEYS, IO$C_QV_LOAD_COMPOSE_TABLE: LOAD_COMPOSE } = $;
const REVERT = $.IO$C_QV_USE_DEFAULT_TABLE;
const hex = (text) => parseInt(text, 16);

describe('the standard tables', () => {
  test('every key gives its eight states', () => {
    const k = open();
    const keys = k.entry(ENAKB);
    const anchors = [1, 2, 14, 26, 37, 38, 39].map((position) => MAIN_ARRAY[position - 1]);
    expect(anchors).toEqual(['Backquote', 'Digit1', 'KeyQ', 'KeyA', 'Backslash', 'IntlBackslash', 'KeyZ']);
    for (const [position, ...states] of rows('keyboard')) {
      const chords = ['', 'ShiftLeft+', 'ControlLeft+', 'ShiftLeft+ControlLeft+'].map(
        (held) => held + MAIN_ARRAY[position - 1],
      );
      keys.tokens.length = 0;
      k.tap(...chords, 'CapsLock', ...chords, 'CapsLock');
      expect(keys.codes(), `key ${position}`).toEqual(states.map(hex).filter((code) => code !== 0xff));
    }
  });

  test.each([
    ['compose2', [], 'twoStroke'],
    ['compose3', ['AltRight'], 'threeStroke'],
  ])('every sequence of %s can be typed, and there are no others', (name, start, table) => {
    const k = open();
    const keys = k.entry(ENAKB);
    for (const [first, second] of rows(name)) {
      k.set(keys.chan, LOAD_KEYS, ...k.table(buildKeyTable({ 14: [hex(first)], 15: [hex(second)] })));
      k.tap(...start, 'KeyQ', 'KeyW');
    }
    expect(keys.codes()).toEqual(rows(name).map((row) => hex(row[2])));
    expect(STANDARD_TABLES[table].outputs.size).toBe(rows(name).length);
  });

  test('DEC Multinational and ISO Latin-1 turn into Unicode and back', () => {
    for (const [code, unicode] of rows('dec-mcs')) {
      const character = unicode === '-' ? undefined : String.fromCharCode(hex(unicode));
      expect(toUnicode(hex(code))).toBe(character);
      if (character) expect(fromUnicode(character)).toBe(hex(code));
    }
    expect([toUnicode(0xf7, 'latin1'), fromUnicode('œ', 'latin1'), fromUnicode('÷')]).toEqual([
      '÷',
      undefined,
      undefined,
    ]);
  });
});

describe('composing', () => {
  test('a sequence in no table rings, Delete cancels, and Compose starts afresh', () => {
    const k = open();
    const keys = k.entry(ENAKB);
    k.tap('AltRight', 'KeyQ', 'KeyQ', 'AltRight', 'ArrowUp');
    k.tap('ContextMenu', 'KeyE', 'Backspace', 'KeyA', 'AltRight', 'Delete', 'KeyB');
    k.tap('AltRight', 'KeyE', 'AltRight', 'KeyS', 'KeyS');
    expect([keys.text(), k.bells()]).toEqual(['abß', 2]);
  });

  test('the French layout has dead keys, which also work after Compose', () => {
    const k = open();
    const keys = k.entry(ENAKB);
    k.set(keys.chan, LOAD_KEYS, ...k.table(buildKeyTable(FRENCH_KEYS)));
    k.tap('KeyY', 'Semicolon', 'Equal', 'KeyA', 'AltRight', 'Minus', 'KeyU');
    expect(keys.text()).toBe('zéàú');
  });

  test('a private table replaces the default on its keyboard alone, until it is reverted', () => {
    const k = open();
    const [other, keys] = [k.entry(ENAKB), k.entry(ENAKB)];
    const two = k.table(buildComposeTable([['p', 'x', 'pi']], 2));
    k.set(keys.chan, LOAD_COMPOSE, ...two, ...k.table(buildComposeTable([['v', 'x', 'VAX']])));
    k.tap('KeyP', 'KeyX', 'AltRight', 'KeyV', 'KeyX', 'AltRight', 'KeyS', 'KeyS');
    k.set(keys.chan, REVERT | $.IO$M_QV_COMPOSE3);
    k.tap('KeyP', 'KeyX', 'AltRight', 'KeyS', 'KeyS');
    k.set(keys.chan, ENAKB | $.IO$M_QV_CYCLE);
    k.tap('KeyP');
    k.set(keys.chan, ENAKB | $.IO$M_QV_CYCLE);
    k.set(keys.chan, REVERT | $.IO$M_QV_COMPOSE2);
    k.tap('KeyP');
    expect([keys.text(), other.text()]).toEqual(['piVAXpißp', 'p']);
  });
});

test('a new default serves every keyboard without a private table, and is a copy', () => {
  const k = open();
  const keys = k.entry(ENAKB);
  const [size, address] = k.table(buildKeyTable({ 26: ['d'] }));
  k.set(k.chan, LOAD_KEYS | $.IO$M_QV_LOAD_DEFAULT, size, address);
  k.set(k.chan, LOAD_COMPOSE | $.IO$M_QV_LOAD_DEFAULT, 0, 0, ...k.table(buildComposeTable([['d', 'd', '!']])));
  k.memory.data.fill(0, address, address + size);
  k.tap('KeyA', 'AltRight', 'KeyA', 'KeyA');
  k.set(keys.chan, LOAD_KEYS, ...k.table(buildKeyTable({ 26: ['p'] })));
  k.tap('KeyA');
  k.set(keys.chan, REVERT | $.IO$M_QV_KEYS);
  k.tap('ShiftLeft+KeyA');
  expect(keys.text()).toBe('d!pD');
});

describe('the binary layouts', () => {
  const SORTED = [1, 0, 0, 0, 0x61, 0x62, 16, 0, 0x62, 0x61, 18, 0, 255, 255, 255, 255, 1, 0x78, 2, 0x79, 0x7a];

  test('are those of the manual’s macros', () => {
    expect([
      ...buildComposeTable([
        ['b', 'a', 'yz'],
        ['a', 'b', 'x'],
      ]),
    ]).toEqual(SORTED);
    const two = buildComposeTable([['A', 'b', 'x']], 2);
    expect([two.length, two[4 + 8], ...two.subarray(36, 40)]).toEqual([46, 2, 0x41, 0x62, 44, 0]);
    expect([...buildKeyTable({ 1: ['a', undefined, 7] }).subarray(0, 16)]).toEqual([
      1, 0, 0, 0, 0, 0, 0, 0, 0x61, 0x41, 7, 1, 0x41, 0x41, 1, 1,
    ]);
  });

  test('the builders say what is wrong', () => {
    expect(() => buildKeyTable({ 49: ['a'] })).toThrow('no key 49');
    expect(() => buildKeyTable({ 1: [] })).toThrow('needs its plain character');
    expect(() => buildComposeTable([['a', 'b', '€']])).toThrow('"€" is not one DEC Multinational character');
    expect(() => buildComposeTable([['a', 'b', 'x'.repeat(256)]])).toThrow('at most 255');
  });

  test('a compose table may leave out the end mark', () => {
    const k = open();
    const keys = k.entry(ENAKB);
    k.set(keys.chan, LOAD_COMPOSE, 0, 0, ...k.table([1, 0, 0, 0, 0x61, 0x62, 8, 0, 1, 0x78]));
    k.tap('AltRight', 'KeyA', 'KeyB');
    expect(keys.text()).toBe('x');
  });

  test.each([
    ['its version', SORTED.with(0, 2)],
    ['header alone', [1, 0]],
    ['ascending order', SORTED.with(8, 0x60)],
    ['strings follow the entries', SORTED.with(6, 2)],
    ["past the table's end", SORTED.with(18, 3)],
    ['cut short', SORTED.slice(0, 6)],
  ])('a table is refused for "%s", and neither old table goes', (reason, bytes) => {
    const k = open();
    const keys = k.entry(ENAKB);
    const good = k.table(buildComposeTable([['s', 's', 'x']], 2));
    expect(() => k.set(keys.chan, LOAD_COMPOSE, ...good, ...k.table(bytes))).toThrow(reason);
    k.tap('KeyS', 'AltRight', 'KeyS', 'KeyS');
    expect(keys.text()).toBe('sß');
  });
});
