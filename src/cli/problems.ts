import type { Severity } from '../core/protocols/messages.ts';
import { counted } from '../core/protocols/wording.ts';
import type { ProblemGroup } from '../core/streams/problem-log.ts';
import { EXIT } from './failure.ts';
import { tell } from './terminal.ts';

const OFFSETS_SHOWN = 3;

export type ProblemCounts = Record<Severity, number>;

/** Prints a problem once, with a line for its repeats. */
export function tellProblem({ count, occurrences }: ProblemGroup): void {
  const [{ severity, offset, code, text }] = occurrences;
  tell(`${severity} at offset ${offset} (${code}): ${text}`);
  if (count === 1) return;
  const offsets = occurrences.slice(1, 1 + OFFSETS_SHOWN).map((repeat) => repeat.offset);
  const rest = count - 1 > offsets.length ? ', ...' : '';
  tell(`  and ${counted(count - 1, 'time')} more, at ${offsets.join(', ')}${rest}`);
}

/** Prints how many problems there were, if any, and sets the exit code by them. */
export function conclude(counts: ProblemCounts): void {
  const parts = Object.entries(counts).flatMap(([severity, count]) => (count > 0 ? [counted(count, severity)] : []));
  if (parts.length > 0) tell(parts.join(', '));
  process.exitCode = counts.error > 0 ? EXIT.hadErrors : EXIT.done;
}
