import { NIBBLE_NOTATIONS } from './nibble-notation.ts';
import type { Notation } from './notation.ts';
import { RFC_493_NOTATIONS } from './rfc493-notation.ts';

/** The protocols share no name, so a name tells its protocol. */
export const NOTATIONS: ReadonlyMap<string, Notation> = new Map(
  [...NIBBLE_NOTATIONS, ...RFC_493_NOTATIONS].map((notation) => [notation.name, notation]),
);
