import { setMode } from '../../core/driver/input/calls.ts';
import { CODES, MODIFIERS } from '../../core/driver/input/symbols.ts';
import type { System } from '../../core/system/system.ts';
import type { InputTables } from '../workspace.ts';
import { readTables } from './tables.ts';

/** Gives a keyboard these tables as its private ones, and the default for each that is absent. */
export function loadTables(system: System, channel: number, tables: InputTables): void {
  // It takes three QIOs, so a malformed table is found before the first.
  readTables(tables);
  const { keyboard, twoStroke, threeStroke } = tables;
  const { IO$M_QV_KEYS, IO$M_QV_COMPOSE2, IO$M_QV_COMPOSE3 } = MODIFIERS;
  setMode(system, channel, CODES.IO$C_QV_USE_DEFAULT_TABLE | IO$M_QV_KEYS | IO$M_QV_COMPOSE2 | IO$M_QV_COMPOSE3);
  if (keyboard) setMode(system, channel, CODES.IO$C_QV_LOAD_KEY_TABLE, keyboard.length, keyboard);
  if (!twoStroke && !threeStroke) return;
  const both = [twoStroke, threeStroke].flatMap((table) => (table ? [table.length, table] : [0, 0]));
  setMode(system, channel, CODES.IO$C_QV_LOAD_COMPOSE_TABLE, ...both);
}
