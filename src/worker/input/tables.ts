import { readComposeTable } from '../../core/driver/input/tables/compose-table.ts';
import { STANDARD_TABLES, type KeyboardTables } from '../../core/driver/input/tables/default-tables.ts';
import { readKeyTable } from '../../core/driver/input/tables/key-table.ts';
import type { InputTables } from '../workspace.ts';

/** Throws the driver's own refusal for a table that is malformed, as one from a file may be. */
export function readTables({ keyboard, twoStroke, threeStroke }: InputTables): KeyboardTables {
  return {
    keys: keyboard ? readKeyTable(keyboard) : STANDARD_TABLES.keys,
    twoStroke: twoStroke ? readComposeTable(twoStroke, 2) : STANDARD_TABLES.twoStroke,
    threeStroke: threeStroke ? readComposeTable(threeStroke, 3) : STANDARD_TABLES.threeStroke,
  };
}

/** Equal for tables that type alike. */
export function fingerprint({ keys, twoStroke, threeStroke }: KeyboardTables): string {
  return JSON.stringify([[...keys], [...twoStroke.diacriticals], [...twoStroke.outputs], [...threeStroke.outputs]]);
}
