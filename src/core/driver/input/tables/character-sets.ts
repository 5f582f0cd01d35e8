/** What the codes from 160 up mean. The driver passes codes on unchanged; only showing them needs this. */
export type CharacterSet = 'multinational' | 'latin1';

/** Where DEC Multinational has another character than ISO Latin-1. */
const MULTINATIONAL = new Map([
  [0xa8, '¤'],
  [0xd7, 'Œ'],
  [0xdd, 'Ÿ'],
  [0xf7, 'œ'],
  [0xfd, 'ÿ'],
]);
const UNASSIGNED = [0xa0, 0xa4, 0xa6, 0xac, 0xad, 0xae, 0xaf, 0xb4, 0xb8, 0xbe, 0xd0, 0xde, 0xf0, 0xfe, 0xff];

export const FIRST_DIACRITICAL = 0x80;

/** The marks that have codes of their own, from 128 up, each with the ordinary character that stands for it. */
export const DIACRITICALS = [
  { name: 'diaeresis', mark: '¨', equivalent: 0x22 },
  { name: 'acute', mark: '´', equivalent: 0x27 },
  { name: 'grave', mark: '`', equivalent: 0x60 },
  { name: 'circumflex', mark: 'ˆ', equivalent: 0x5e },
  { name: 'tilde', mark: '˜', equivalent: 0x7e },
  { name: 'ring', mark: '˚', equivalent: 0xb0 },
] as const;

export function diacriticalOf(code: number): (typeof DIACRITICALS)[number] | undefined {
  return code >= FIRST_DIACRITICAL ? DIACRITICALS.at(code - FIRST_DIACRITICAL) : undefined;
}

/** Undefined for a code that the set leaves unassigned, and for a function key's. */
export function toUnicode(code: number, set: CharacterSet = 'multinational'): string | undefined {
  if (code > 0xff) return undefined;
  if (set === 'latin1') return String.fromCharCode(code);
  return UNASSIGNED.includes(code) ? undefined : (MULTINATIONAL.get(code) ?? String.fromCharCode(code));
}

/** Undefined for a character that the set lacks. */
export function fromUnicode(character: string, set: CharacterSet = 'multinational'): number | undefined {
  const candidates = [character.charCodeAt(0), ...MULTINATIONAL.keys()];
  return candidates.find((code) => toUnicode(code, set) === character);
}

/** A code, or one character of DEC Multinational. */
export type Character = number | string;

export function codeOf(character: Character): number {
  const code = typeof character === 'string' ? fromUnicode(character) : character;
  if (code !== undefined && Number.isInteger(code) && code >= 0 && code <= 0xff) return code;
  throw new RangeError(`${JSON.stringify(character)} is not one DEC Multinational character, nor a code from 0 to 255`);
}
