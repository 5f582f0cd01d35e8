import { family, type Help } from './family.ts';

function numbered(prefix: string, first: number, last: number, word: (number: number) => string): Help {
  const numbers = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return Object.fromEntries(numbers.map((number) => [`${prefix}${number}`, word(number)]));
}

const KEYBOARD: Help = {
  AUTORPT: 'a key that is held repeats',
  KEYCLICK: 'keys click',
  UDF6: 'F6 to F10 give tokens going up as well as down',
  UDF11: 'F11 to F14 give tokens going up as well as down',
  UDF17: 'F17 to F20 give tokens going up as well as down',
  UDHELPDO: 'Help and Do give tokens going up as well as down',
  UDE1: 'the six editing keys give tokens going up as well as down',
  UDARROW: 'the arrow keys give tokens going up as well as down',
  UDNUMKEY: 'the numeric keypad gives tokens going up as well as down',
};

const POINTER: Help = {
  LEFT_HAND: 'exchanges mouse buttons 1 and 3, for the left hand',
  INVERT_STYLUS: 'exchanges the stylus’s buttons',
};

const EDITING_KEYS = ['Find', 'Insert Here', 'Remove', 'Select', 'Prev Screen', 'Next Screen'];

const KEYS = family('SMG$K_TRM_', (key) => `The low word of the token for ${key}.`, {
  ...numbered('PF', 1, 4, (number) => `the keypad’s PF${number}`),
  ...numbered('KP', 0, 9, (number) => `the keypad’s ${number}`),
  ...numbered('F', 1, 20, (number) => `function key F${number}`),
  ...numbered('E', 1, 6, (number) => `editing key ${number}, ${EDITING_KEYS[number - 1]}`),
  ...Object.fromEntries(EDITING_KEYS.map((key) => [key.toUpperCase().replace(' ', '_'), `the ${key} key`])),
  ENTER: 'the keypad’s Enter',
  MINUS: 'the keypad’s minus',
  COMMA: 'the keypad’s comma',
  PERIOD: 'the keypad’s period',
  UP: 'the up arrow',
  DOWN: 'the down arrow',
  LEFT: 'the left arrow',
  RIGHT: 'the right arrow',
  HELP: 'the Help key, which is F15',
  DO: 'the Do key, which is F16',
});

const UNSENT = family('SMG$K_TRM_', (text) => `VMS’s terminator code for ${text}. No key gives it here.`, {
  FIRST_DOWN: 'a press of the first button',
  SECOND_DOWN: 'a press of the second button',
  THIRD_DOWN: 'a press of the third button',
  FOURTH_DOWN: 'a press of the fourth button',
  FIRST_UP: 'a release of the first button',
  SECOND_UP: 'a release of the second button',
  THIRD_UP: 'a release of the third button',
  FOURTH_UP: 'a release of the fourth button',
  CANCELLED: 'a read that was called off',
  TIMEOUT: 'a read that timed out',
  BUFFER_FULL: 'a read that filled its buffer',
  UNKNOWN: 'a sequence that is not known',
});

export const INPUT_HELP: Help = {
  ...KEYS,
  ...UNSENT,
  ...family('QV$M_KEY_', (text) => `Characteristic of one keyboard: ${text}.`, KEYBOARD),
  ...family('QV$M_SYS_', (text) => `Systemwide characteristic: ${text}.`, {
    ...KEYBOARD,
    SCRSAV: 'the screen goes dark after a time without input',
  }),
  ...family('QV$M_PTR_', (text) => `Pointer characteristic: ${text}.`, POINTER),
  ...family('QV$V_PTR_', (text) => `Bit number in QVB$L_POINTER_SETUP: ${text}.`, POINTER),
  ...numbered('QV$M_KEY_F', 1, 5, (number) => `Mask for P3 of Enable Function Keys: asks for F${number}.`),
  ...numbered('QV$M_BUTTON_', 1, 4, (number) => `Mask of button ${number}, to press or release it in a simulation.`),
  ...numbered('KEY$C_F', 1, 5, (number) => `The low word of the token that Enable Function Keys gives for F${number}.`),
  ...numbered(
    'KEY$C_BUTTON_',
    1,
    4,
    (number) => `The low word of button ${number}’s token. Bit 31 is set for a press.`,
  ),
  KEY$C_SELECT: 'The low word of the token for the select button, which is button 1.',
  QV$M_BUT_UPTODOWN: 'Button characteristic: the entry that gets a press gets every transition until all are up.',
  QV$M_SOUND_BELL: 'P2 of Enable Keyboard Sound: rings the bell.',
  QV$M_SOUND_CLICK: 'P2 of Enable Keyboard Sound: makes a keyclick.',
  DSC$K_DTYPE_T: 'A string descriptor’s type: characters of 8 bits.',
  DSC$K_DTYPE_T2: 'A string descriptor’s type: characters of 16 bits, which can stand for any key.',
  DSC$K_CLASS_S: 'A string descriptor’s class: a string of fixed length.',
};
