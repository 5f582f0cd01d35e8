import { demand } from '../../system/conditions.ts';
import type { Request } from '../../system/request.ts';
import { FUNCTIONS, type Service } from '../services.ts';
import type { InputDriver } from './input-driver.ts';
import { has } from './list-requests.ts';
import { CODES, MODIFIERS } from './symbols.ts';
import { readComposeTable } from './tables/compose-table.ts';
import type { KeyboardTables } from './tables/default-tables.ts';
import { readKeyTable } from './tables/key-table.ts';

function bytesAt({ system: { memory } }: InputDriver, size: number, address: number, what: string): Uint8Array {
  memory.probe(address, size, what);
  return memory.data.subarray(address, address + size);
}

function load({ keyboard }: InputDriver, request: Request, tables: Partial<KeyboardTables>): void {
  if (has(request, 'IO$M_QV_LOAD_DEFAULT')) {
    keyboard.defaultTables = { ...keyboard.defaultTables, ...tables };
    return;
  }
  const entry = keyboard.list.require(request.channel);
  entry.privateTables = { ...entry.privateTables, ...tables };
  entry.composer.pending = undefined;
}

function loadComposeTables(input: InputDriver, request: Request): void {
  const { p2, p3, p4, p5 } = request;
  demand(p2 || p3 || p4 || p5, 'there is no table: give a size and an address in P2 and P3, or in P4 and P5');
  const twoStroke = (p2 || p3) && readComposeTable(bytesAt(input, p2, p3, 'the two-stroke table (P3)'), 2);
  const threeStroke = (p4 || p5) && readComposeTable(bytesAt(input, p4, p5, 'the three-stroke table (P5)'), 3);
  load(input, request, { ...(twoStroke ? { twoStroke } : {}), ...(threeStroke ? { threeStroke } : {}) });
}

/** The compose modifiers are optional: with no modifier at all, both compose tables revert. */
function revert({ keyboard }: InputDriver, request: Request): void {
  const entry = keyboard.list.require(request.channel);
  const isBare = request.p1 === CODES.IO$C_QV_USE_DEFAULT_TABLE;
  const { keys, twoStroke, threeStroke } = entry.privateTables;
  entry.privateTables = {
    keys: has(request, 'IO$M_QV_KEYS') ? undefined : keys,
    twoStroke: isBare || has(request, 'IO$M_QV_COMPOSE2') ? undefined : twoStroke,
    threeStroke: isBare || has(request, 'IO$M_QV_COMPOSE3') ? undefined : threeStroke,
  };
  entry.composer.pending = undefined;
}

export function tableServices(input: InputDriver): Service[] {
  const func = FUNCTIONS.IO$_SETMODE;
  return [
    {
      name: 'Load Keyboard Table',
      func,
      code: CODES.IO$C_QV_LOAD_KEY_TABLE,
      modifiers: MODIFIERS.IO$M_QV_LOAD_DEFAULT,
      unused: [4, 5, 6],
      run(request): void {
        load(input, request, { keys: readKeyTable(bytesAt(input, request.p2, request.p3, 'the table (P3)')) });
      },
    },
    {
      name: 'Load Compose Sequence Table',
      func,
      code: CODES.IO$C_QV_LOAD_COMPOSE_TABLE,
      modifiers: MODIFIERS.IO$M_QV_LOAD_DEFAULT,
      unused: [6],
      run: (request) => loadComposeTables(input, request),
    },
    {
      name: 'Revert to Default Compose Table',
      variant: { name: 'Revert to Default Keyboard Table', modifier: MODIFIERS.IO$M_QV_KEYS },
      func,
      code: CODES.IO$C_QV_USE_DEFAULT_TABLE,
      modifiers: MODIFIERS.IO$M_QV_KEYS | MODIFIERS.IO$M_QV_COMPOSE2 | MODIFIERS.IO$M_QV_COMPOSE3,
      unused: [2, 3, 4, 5, 6],
      run: (request) => revert(input, request),
    },
  ];
}
