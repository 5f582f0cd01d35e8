import { MessageFilter } from './message-filter.ts';
import type { ProblemGroup } from './problem-log.ts';
import type { RowKey } from './rows.ts';
import type { Transcript } from './transcript.ts';

/**
 * The position that lies so many stops on, or back if `steps` is negative. There is a stop after each message that
 * has one of the codes, and one at either end of the stream.
 */
export function positionAfterSteps(
  { messages }: Transcript,
  position: number,
  steps: number,
  codes: readonly number[] | undefined,
): number {
  const stops = new MessageFilter(messages, codes);
  const stop =
    steps > 0 ? stops.rank(position) + steps - 1 : stops.rank(Math.max(position - 1, messages.first)) + steps;
  if (stop < 0) return messages.first;
  return stop < stops.count ? stops.select(stop) + 1 : messages.count;
}

/** The problem after a row, or before it. The search goes round the ends, and starts there if no row is given. */
export function neighboringProblem(
  { messages, problems }: Transcript,
  from: RowKey | undefined,
  direction: 1 | -1,
): ProblemGroup | undefined {
  const { groups } = problems;
  const current = from?.kind === 'problem' ? groups.findIndex(({ id }) => id === from.id) : -1;
  if (current >= 0) return groups.at((current + direction) % groups.length);
  const offset = from?.kind === 'message' && messages.has(from.id) ? messages.offset(from.id) : 0;
  const earlier = groups.filter(({ occurrences }) => occurrences[0].offset < offset).length;
  return groups.at(direction > 0 ? earlier % groups.length : earlier - 1);
}
