import { layOut } from '../structure.ts';

export const COMMON_BLOCK = layOut(0, [
  'DOP$L_FLINK',
  'DOP$L_BLINK',
  'DOP$W_SIZE',
  'DOP$B_TYPE',
  'DOP$B_SUB_TYPE',
  'DOP$L_DEC_RESERVED',
  'DOP$L_DEC_RESERVED2',
  'DOP$L_USER_RESERVED',
  'DOP$W_FLAGS',
  'DOP$W_OPCOUNT',
  'DOP$W_ITEM_TYPE',
  'DOP$W_MODE',
  'DOP$L_MASK',
  'DOP$L_SOURCE_INDEX',
  'DOP$L_FCOLOR',
  'DOP$L_BCOLOR',
  'DOP$L_BITMAP_ID',
  'DOP$L_BITMAP_GLYPHS',
  'DOP$W_VP_MAX_X',
  'DOP$W_VP_MAX_Y',
  'DOP$W_DELTA_X',
  'DOP$W_DELTA_Y',
  'DOP$W_VP_MIN_X',
  'DOP$W_VP_MIN_Y',
]);

export const UNIQUE_BLOCK_OFFSET = 68;
/** The Common and Unique blocks together; the Variable block follows. */
export const DOP_LENGTH = 76;
export const SMALL_DOP_SIZE = 128;
export const LARGE_DOP_SIZE = 768;

export const PLOT_ARGS = layOut(UNIQUE_BLOCK_OFFSET, [
  'DOP$W_PLOT_FILL_WIDTH',
  'DOP$W_PLOT_FILL_HEIGHT',
  'DOP$W_PLOT_FILL_PATTERN_X',
  'DOP$W_PLOT_FILL_PATTERN_Y',
]);
export const TEXT_ARGS = layOut(UNIQUE_BLOCK_OFFSET, [
  'DOP$W_TEXT_HEIGHT',
  'DOP$W_TEXT_WIDTH',
  'DOP$W_TEXT_STARTING_X',
  'DOP$W_TEXT_STARTING_Y',
]);
export const STOP_ARGS = layOut(UNIQUE_BLOCK_OFFSET, ['DOP$L_DRIVER_VP_ID']);

export const DOP_FIELDS = { ...COMMON_BLOCK, ...PLOT_ARGS, ...TEXT_ARGS, ...STOP_ARGS };

export const DOP_FLAGS = { DOP$M_DELETE_BITMAP: 1, DOP$M_SYSTEM_DOP: 2, DOP$M_NO_RETURN: 4 } as const;

type Offsets = Readonly<Record<string, number>>;

/** A Variable block's operations are all words. */
function operation<const Prefix extends string, const Name extends string>(
  prefix: Prefix,
  names: readonly Name[],
): Readonly<Record<`${Prefix}$W_${Name}`, number>> {
  return layOut(
    0,
    names.map((name) => `${prefix}$W_${name}` as const),
  );
}

const MOVE_NAMES = ['FILLER', 'X_SOURCE', 'Y_SOURCE', 'WIDTH', 'HEIGHT', 'X_TARGET', 'Y_TARGET'] as const;
export const VECTOR_NAMES = [
  'X_TARGET_VEC1',
  'Y_TARGET_VEC1',
  'L_TARGET_VEC1',
  'X_TARGET_VEC2',
  'Y_TARGET_VEC2',
  'L_TARGET_VEC2',
] as const;

const LINE = operation('DOP_LINE', ['X1', 'Y1', 'X2', 'Y2']);
const POINT = operation('DOP_POINT', ['X', 'Y']);
const POLYGON = operation('DOP_POLY', [
  'LEFT_X1',
  'LEFT_Y1',
  'LEFT_X2',
  'LEFT_Y2',
  'RIGHT_X1',
  'RIGHT_Y1',
  'RIGHT_X2',
  'RIGHT_Y2',
]);
const FIXED_TEXT = operation('DOP_FTEXT', ['OFFSET_X', 'OFFSET_Y']);
const VARIABLE_TEXT = operation('DOP_VTEXT', ['OFFSET_X', 'OFFSET_Y', 'WIDTH']);
const MOVE = operation('DOP_MOVE', MOVE_NAMES);
const MOVE_ROTATE = operation('DOP_MOVE_R', [...MOVE_NAMES, ...VECTOR_NAMES]);

const KINDS = [
  ['DRAW_LINES', 'Draw Lines', PLOT_ARGS, LINE],
  ['DRAW_COMPLEX_LINE', 'Draw Complex Line', {}, MOVE_ROTATE],
  ['DRAW_POINTS', 'Draw Points', PLOT_ARGS, POINT],
  ['FILL_POLYGON', 'Fill Polygon', PLOT_ARGS, POLYGON],
  ['FILL_POINT', 'Fill Point', PLOT_ARGS, POINT],
  ['FILL_LINES', 'Fill Lines', PLOT_ARGS, LINE],
  ['DRAW_FIXED_TEXT', 'Draw Fixed Text', TEXT_ARGS, FIXED_TEXT],
  ['DRAW_VAR_TEXT', 'Draw Variable Text', TEXT_ARGS, VARIABLE_TEXT],
  ['MOVE_ROTATE_AREA', 'Move/Rotate Area', {}, MOVE_ROTATE],
  ['MOVE_AREA', 'Move Area', {}, MOVE],
  ['SCROLL_AREA', 'Scroll Area', {}, MOVE],
  ['STOP', 'Stop Request Queue', STOP_ARGS, {}],
  ['START', 'Start Request Queue', STOP_ARGS, {}],
  ['DELETE_BITMAP', 'Delete Bitmap', {}, {}],
  ['SUSPEND', 'Suspend Viewport Activity', STOP_ARGS, {}],
  ['RESUME', 'Resume Viewport Activity', STOP_ARGS, {}],
] as const;

export type ItemTypeSymbol = `DOP$C_${(typeof KINDS)[number][0]}`;

export interface DopKind {
  readonly symbol: ItemTypeSymbol;
  readonly title: string;
  readonly unique: Offsets;
  /** The fields of one operation in the Variable block. */
  readonly operation: Offsets;
  /** In bytes; 0 for a DOP that draws nothing. */
  readonly operationLength: number;
}

/** By item type. */
export const DOP_KINDS: readonly DopKind[] = KINDS.map(([name, title, unique, fields]) => ({
  symbol: `DOP$C_${name}`,
  title,
  unique,
  operation: fields,
  operationLength: lengthOf(fields),
}));

export const ITEM_TYPES = Object.fromEntries(DOP_KINDS.map(({ symbol }, type) => [symbol, type])) as Readonly<
  Record<ItemTypeSymbol, number>
>;

function lengthOf(fields: Offsets): number {
  return 2 * Object.keys(fields).length;
}

export const DOP_SYMBOLS = {
  ...DOP_FIELDS,
  ...DOP_FLAGS,
  ...ITEM_TYPES,
  ...LINE,
  ...POINT,
  ...POLYGON,
  ...FIXED_TEXT,
  ...VARIABLE_TEXT,
  ...MOVE,
  ...MOVE_ROTATE,
  DOP$V_DELETE_BITMAP: 0,
  DOP$V_SYSTEM_DOP: 1,
  DOP$V_NO_RETURN: 2,
  DOP$C_LENGTH: DOP_LENGTH,
  DOP_LINE$C_LENGTH: lengthOf(LINE),
  DOP_POINT$C_LENGTH: lengthOf(POINT),
  DOP_POLY$C_LENGTH: lengthOf(POLYGON),
  DOP_FTEXT$C_LENGTH: lengthOf(FIXED_TEXT),
  DOP_VTEXT$C_LENGTH: lengthOf(VARIABLE_TEXT),
  DOP_MOVE$C_LENGTH: lengthOf(MOVE),
  DOP_MOVE_R$C_LENGTH: lengthOf(MOVE_ROTATE),
  // The manual also spells some names in these ways.
  DOP$W_OP_COUNT: COMMON_BLOCK.DOP$W_OPCOUNT,
  DOP$C_FILL_LINE: ITEM_TYPES.DOP$C_FILL_LINES,
  DOP_LINES$C_LENGTH: lengthOf(LINE),
  DOP_POINTS$C_LENGTH: lengthOf(POINT),
  DOP_DRAW_POINTS$C_LENGTH: lengthOf(POINT),
} as const;
