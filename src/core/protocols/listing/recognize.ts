import { nearestName } from '../wording.ts';
import { COMMENT, linesOf } from './line.ts';
import { NOTATIONS } from './notations.ts';

const LINES_JUDGED = 200;
const CHARACTERS_JUDGED = 400;
const STRING = /["“](?:[^"”\\]|\\.)*(?:["”]|$)/g;
const BYTE = /^(?:(?:0x)?[\da-f]{1,2}|(?:0x)?f{6}[\da-f]{2}|-?\d{1,3})$/i;
const SYNC = /^(?:(?:0x)?f{2,8}|255|-1|377)$/i;
/** A byte that no one would write as an argument: with a leading zero, or with a bare hex letter. */
const PLAINLY_HEX = /^(?:0[\da-f]|\d[a-f]|[a-f][\da-f])$/i;
const HEX = /^(?:0x)?[\da-f]+:?$/i;
const HEX_RUN = /^(?:ff0[\da-f]{9,}|0[\da-f]{9,})$|(?:\\x[\da-f]{2}){3}/i;
const TAKES_NAMES = /^(?:SUBHED|INST|SETVW|ADDSVW|CLVW)/i;

function isCommandName(word: string): boolean {
  if (NOTATIONS.has(word.toUpperCase())) return true;
  if (!/^[a-z][\w-]{2,30}$/i.test(word) || HEX.test(word)) return false;
  return nearestName(word, NOTATIONS.keys()).edits <= Math.max(1, Math.floor(word.length / 3));
}

/** Whether the words after a command's name are its bytes, as in a log, rather than its arguments. */
function areBytes(words: readonly string[], name = ''): boolean {
  const takesNames = TAKES_NAMES.test(name);
  if (!takesNames && words.some((word) => HEX_RUN.test(word))) return true;
  const run = words.slice(words.findLastIndex((word) => !BYTE.test(word)) + 1);
  if (run.length >= 6 && (run.some((word) => SYNC.test(word)) || run.length === words.length)) {
    // Six numbers may be an AFFINE clause, or a SET_PIXEL with one too many.
    return !words.some((word) => /^(?:AFFINE|HEADER)$/i.test(word)) && (run.length > 6 || SYNC.test(run[0]));
  }
  // A nibble message starts with SYNC and has six bytes or more, so these are arguments, however they are written.
  if (NOTATIONS.get(name.toUpperCase())?.protocol === 'nibble') return false;
  const paired = run.length > 0 && run.every((word) => /^(?:0x)?[\da-f]{2}$/i.test(word));
  if (!paired) return false;
  const isCode = /^(?:0x)?[01][\da-f]$/i.test(run[0]) && run.some((word) => PLAINLY_HEX.test(word));
  return isCode && run.length >= (takesNames ? 3 : 1) && run.length !== 4;
}

/** Whether text is a listing, perhaps with mistakes, rather than a dump or a log that mentions commands. */
export function looksLikeListing(text: string): boolean {
  let commands = 0;
  let others = 0;
  let judged = 0;
  for (const [line] of linesOf(text)) {
    const [code] = line.slice(0, CHARACTERS_JUDGED).replace(STRING, ' " ').split(COMMENT, 1);
    const words = code.match(/[^\s,]+/g);
    if (!words) continue;
    const [first, ...rest] = words;
    if (isCommandName(first)) {
      if (areBytes(rest, first)) return false;
      commands++;
    } else if (words.every((word) => HEX.test(word)) || areBytes(code.match(/[\w\\-]+/g) ?? [])) return false;
    else if (!/^[A-Z_]{3,24}$/.test(first)) others++;
    if (++judged === LINES_JUDGED) break;
  }
  return commands > others;
}
