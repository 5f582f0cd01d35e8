import { NIBBLE_COMMANDS } from '../nibble/commands.ts';
import { quote } from '../wording.ts';
import type { Notation } from './notation.ts';

export const NIBBLE_NOTATIONS: readonly Notation[] = NIBBLE_COMMANDS.map(({ name, parameters }) => ({
  protocol: 'nibble',
  name,
  usage: [name, ...parameters.map(({ name, kind }) => (kind === 'text' ? `"${name}"` : name))].join(' '),
  read: (line) =>
    Object.fromEntries(
      parameters.map(({ name, kind }) => [name, kind === 'text' ? line.string(name) : line.number(name)]),
    ),
  write: (args) =>
    parameters.map(({ name, kind }) => (kind === 'text' ? quote(String(args[name])) : String(args[name]))),
}));
