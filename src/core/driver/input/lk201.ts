import { KEY_CHARACTERISTICS, TERMINATORS } from './symbols.ts';

export const DELETE = 0x7f;

export type Key =
  /** In the main array, so that the keyboard table gives its characters. Positions count from 1. */
  | { readonly kind: 'table'; readonly position: number }
  /** Always the same token. `upDown` is the characteristic that has its release reported too. */
  | { readonly kind: 'fixed'; readonly token: number; readonly upDown: number }
  /** F1 to F5, counted from 0. */
  | { readonly kind: 'reserved'; readonly index: number }
  | { readonly kind: 'shift' | 'ctrl' | 'lock' | 'compose' };

const prefixed = (prefix: string, characters: string): string[] => [...characters].map((rest) => prefix + rest);

/** The host's keys in the order of the keyboard table. */
export const MAIN_ARRAY: readonly string[] = [
  ...['Backquote', ...prefixed('Digit', '1234567890'), 'Minus', 'Equal'],
  ...[...prefixed('Key', 'QWERTYUIOP'), 'BracketLeft', 'BracketRight'],
  ...[...prefixed('Key', 'ASDFGHJKL'), 'Semicolon', 'Quote', 'Backslash'],
  ...['IntlBackslash', ...prefixed('Key', 'ZXCVBNM'), 'Comma', 'Period', 'Slash'],
];

type Terminator = keyof typeof TERMINATORS;

const same = (...names: Terminator[]): Record<string, Terminator> =>
  Object.fromEntries(names.map((name) => [name, name]));

function division(
  characteristic: keyof typeof KEY_CHARACTERISTICS,
  keys: Readonly<Record<string, Terminator>>,
): [string, Key][] {
  const upDown = KEY_CHARACTERISTICS[characteristic];
  return Object.entries(keys).map(([code, name]) => [code, { kind: 'fixed', token: TERMINATORS[name], upDown }]);
}

const CHARACTER_KEYS = { Space: 0x20, Enter: 0x0d, Tab: 0x09, Backspace: DELETE };
const KEYPAD_DIGITS = [...'0123456789'].map((digit) => [`Numpad${digit}`, `KP${digit}` as Terminator] as const);

/** The LK201's keys, by the KeyboardEvent code of the host's key in the same place. */
export const KEYS: ReadonlyMap<string, Key> = new Map<string, Key>([
  ...MAIN_ARRAY.map((code, index): [string, Key] => [code, { kind: 'table', position: index + 1 }]),
  ...Object.entries(CHARACTER_KEYS).map(([code, token]): [string, Key] => [code, { kind: 'fixed', token, upDown: 0 }]),
  ...prefixed('F', '12345').map((code, index): [string, Key] => [code, { kind: 'reserved', index }]),
  ...division('QV$M_KEY_UDF6', same('F6', 'F7', 'F8', 'F9', 'F10')),
  ...division('QV$M_KEY_UDF11', { ...same('F11', 'F12', 'F13', 'F14'), Escape: 'F11' }),
  ...division('QV$M_KEY_UDHELPDO', { ...same('F15', 'F16'), Help: 'HELP' }),
  ...division('QV$M_KEY_UDF17', same('F17', 'F18', 'F19', 'F20')),
  ...division('QV$M_KEY_UDE1', { Home: 'E1', Insert: 'E2', Delete: 'E3', End: 'E4', PageUp: 'E5', PageDown: 'E6' }),
  ...division('QV$M_KEY_UDARROW', { ArrowUp: 'UP', ArrowDown: 'DOWN', ArrowLeft: 'LEFT', ArrowRight: 'RIGHT' }),
  ...division('QV$M_KEY_UDNUMKEY', {
    ...Object.fromEntries(KEYPAD_DIGITS),
    NumLock: 'PF1',
    NumpadDivide: 'PF2',
    NumpadMultiply: 'PF3',
    NumpadSubtract: 'PF4',
    NumpadAdd: 'MINUS',
    NumpadComma: 'COMMA',
    NumpadDecimal: 'PERIOD',
    NumpadEnter: 'ENTER',
  }),
  ['ShiftLeft', { kind: 'shift' }],
  ['ShiftRight', { kind: 'shift' }],
  ['ControlLeft', { kind: 'ctrl' }],
  ['ControlRight', { kind: 'ctrl' }],
  ['CapsLock', { kind: 'lock' }],
  ['AltRight', { kind: 'compose' }],
  ['ContextMenu', { kind: 'compose' }],
]);
