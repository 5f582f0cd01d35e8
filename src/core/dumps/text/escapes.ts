import { quote, Refusal } from '../errors.ts';
import type { Output } from '../output.ts';
import { digitAt, notADigit, numberAt } from './scan.ts';

/** The bytes that C and Python write as a backslash and one character. */
export const ESCAPES: Readonly<Record<string, number | undefined>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
  '"': 34,
  "'": 39,
  '?': 63,
  '\\': 92,
};

/** Reads the string literal whose opening quote is at `start`, and returns the position after its closing one. */
export function readLiteral(text: string, start: number, output: Output, isUnpadded = false): number {
  let position = start + 1;
  while (text[position] !== text[start]) {
    if (position >= text.length || text[position] === '\n' || text[position] === '\r') {
      throw new Refusal(position, 'the string has no closing quote, so it was cut short or wrapped');
    }
    position = readCharacter(text, position, output, isUnpadded);
  }
  return position + 1;
}

/** Reads one character or escape, and returns the position after it. With `isUnpadded`, one hex digit will do. */
export function readCharacter(text: string, start: number, output: Output, isUnpadded: boolean): number {
  const code = text.charCodeAt(start);
  if (code > 0x7e) throw new Refusal(start, `${quote(text[start])} is not ASCII, so its bytes are not known`);
  if (text[start] !== '\\') {
    output.push(code, start, 1);
    return start + 1;
  }
  const mark = text.charAt(start + 1);
  if (mark === '\n' || mark === '\r') return start + (mark === '\r' ? 3 : 2);
  let end = start + 2;
  let value = ESCAPES[mark];
  if (mark === 'x' || mark === 'u') {
    for (const stop = end + (mark === 'x' ? 2 : 4); end < stop; end++) {
      if (digitAt(text, end) < 16) continue;
      if (/\w/.test(text.charAt(end))) throw new Refusal(end, notADigit(text, end, 16));
      if (isUnpadded && mark === 'x' && end === start + 3) break;
      throw new Refusal(start, `${quote(text.slice(start, end))} is half a byte: a digit is missing`);
    }
    value = numberAt(text, start + 2, end, 16);
  } else if (digitAt(text, start + 1) < 8) {
    while (end < start + 4 && digitAt(text, end) < 8) end++;
    value = numberAt(text, start + 1, end, 8);
  }
  if (value === undefined || value > 255) {
    throw new Refusal(start, `${quote(text.slice(start, end))} is not an escape that stands for a byte`);
  }
  output.push(value, start, end - start);
  return end;
}
