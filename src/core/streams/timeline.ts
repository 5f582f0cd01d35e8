import { MessageFilter } from './message-filter.ts';
import { problemRow } from './row-list.ts';
import type { ProblemRow } from './rows.ts';
import type { Stream } from './stream.ts';

export interface CommandCount {
  readonly code: number;
  readonly name: string;
  readonly count: number;
}

/** A stream at a glance, and where in it the picture stands. Positions count messages. */
export interface Timeline {
  readonly first: number;
  readonly count: number;
  readonly position: number;
  readonly following: boolean;
  readonly isLive: boolean;
  /** How many of the kept frames are complete at the position, and in all. */
  readonly frame: number;
  readonly frames: number;
  /** Those that occur. */
  readonly commands: readonly CommandCount[];
  readonly problems: readonly ProblemRow[];
}

export function timelineOf({ transcript, protocol, position, following, isLive }: Stream): Timeline {
  const { messages, problems } = transcript;
  const frameEnds = new MessageFilter(messages, protocol.frameEnds);
  return {
    first: messages.first,
    count: messages.count,
    position,
    following,
    isLive,
    frame: frameEnds.rank(position),
    frames: frameEnds.count,
    commands: protocol.commandNames
      .map((name, code) => ({ code, name, count: messages.tally[code] }))
      .filter(({ count }) => count > 0),
    problems: problems.groups.map(problemRow),
  };
}
