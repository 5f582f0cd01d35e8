import { MAIN_ARRAY } from '../../../core/driver/input/lk201.ts';

/** A key on the picture of the LK201. Lengths are in widths of an ordinary key. */
export interface Cap {
  readonly code: string;
  /** Undefined in the main array, whose legends come from the keyboard table. */
  readonly legend: string | undefined;
  readonly name: string | undefined;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A code, or a code with its legend, its full name and its size. */
type Plan = string | readonly [code: string, legend: string, name?: string, width?: number, height?: number];

function row(left: number, y: number, plans: readonly Plan[]): Cap[] {
  let x = left;
  return plans.map((plan) => {
    const [code, legend, name = legend, width = 1, height = 1] = typeof plan === 'string' ? [plan] : plan;
    x += width;
    return { code, legend, name, x: x - width, y, width, height };
  });
}

const functionKeys = (...numbers: number[]): Plan[] => numbers.map((number) => [`F${number}`, `F${number}`]);
const positions = (first: number, last: number): Plan[] => MAIN_ARRAY.slice(first - 1, last);
const digits = (...values: number[]): Plan[] =>
  values.map((digit) => [`Numpad${digit}`, `${digit}`, `Keypad ${digit}`]);

/** Where the editing keys and the keypad begin. Keyboard.module.css has the board's size. */
export const EDITING = 16;
const KEYPAD = 19.25;
const [FIRST, SECOND, THIRD, FOURTH, FIFTH] = [1.3, 2.3, 3.3, 4.3, 5.3];

export const CAPS: readonly Cap[] = [
  ...row(0, 0, [['F1', 'Hold', 'F1, Hold'], ...functionKeys(2, 3, 4, 5)]),
  ...row(5.85, 0, functionKeys(6, 7, 8, 9, 10)),
  ...row(11.75, 0, functionKeys(11, 12, 13, 14)),
  ...row(EDITING, 0, [
    ['F15', 'Help'],
    ['F16', 'Do', 'Do', 2],
  ]),
  ...row(KEYPAD, 0, functionKeys(17, 18, 19, 20)),
  ...row(1, FIRST, [...positions(1, 13), ['Backspace', '⌫', 'Delete', 1.75]]),
  ...row(1, SECOND, [['Tab', 'Tab', 'Tab', 1.5], ...positions(14, 25)]),
  ...row(0, THIRD, [['ControlLeft', 'Ctrl'], ['CapsLock', 'Lock', 'Lock', 1.75], ...positions(26, 37)]),
  ...row(14.75, SECOND, [['Enter', '↵', 'Return', 1, 2]]),
  ...row(0, FOURTH, [
    ['ShiftLeft', 'Shift', 'Left Shift', 2.25],
    ...positions(38, 48),
    ['ShiftRight', 'Shift', 'Right Shift', 2.5],
  ]),
  ...row(0.75, FIFTH, [
    ['AltRight', 'Compose', 'Compose', 2.5],
    ['Space', '', 'Space', 9],
  ]),
  ...row(EDITING, FIRST, [
    ['Home', 'Find'],
    ['Insert', 'Ins', 'Insert Here'],
    ['Delete', 'Rem', 'Remove'],
  ]),
  ...row(EDITING, SECOND, [
    ['End', 'Sel', 'Select'],
    ['PageUp', 'Prev'],
    ['PageDown', 'Next'],
  ]),
  ...row(EDITING + 1, THIRD, [['ArrowUp', '↑', 'Up']]),
  ...row(EDITING, FOURTH, [
    ['ArrowLeft', '←', 'Left'],
    ['ArrowDown', '↓', 'Down'],
    ['ArrowRight', '→', 'Right'],
  ]),
  ...row(KEYPAD, FIRST, [
    ['NumLock', 'PF1'],
    ['NumpadDivide', 'PF2'],
    ['NumpadMultiply', 'PF3'],
    ['NumpadSubtract', 'PF4'],
  ]),
  ...row(KEYPAD, SECOND, [...digits(7, 8, 9), ['NumpadAdd', '−', 'Keypad minus']]),
  ...row(KEYPAD, THIRD, [...digits(4, 5, 6), ['NumpadComma', ',', 'Keypad comma']]),
  ...row(KEYPAD, FOURTH, [...digits(1, 2, 3), ['NumpadEnter', 'Ent', 'Enter', 1, 2]]),
  ...row(KEYPAD, FIFTH, [
    ['Numpad0', '0', 'Keypad 0', 2],
    ['NumpadDecimal', '.', 'Keypad period'],
  ]),
];
