import { MessageFilter } from './message-filter.ts';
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
  /** Where the kept bytes begin: above 0 once a live stream has forgotten its oldest. */
  readonly keptFrom: number;
  readonly position: number;
  readonly following: boolean;
  readonly isLive: boolean;
  /** How many of the kept frames are complete at the position, and in all. */
  readonly frame: number;
  readonly frames: number;
  /** Those that occur. */
  readonly commands: readonly CommandCount[];
}

export function timelineOf({ transcript, protocol, position, following, isLive }: Stream): Timeline {
  const { messages } = transcript;
  const frameEnds = new MessageFilter(messages, protocol.frameEnds);
  return {
    first: messages.first,
    count: messages.count,
    keptFrom: transcript.bytes.start,
    position,
    following,
    isLive,
    frame: frameEnds.rank(position),
    frames: frameEnds.count,
    commands: protocol.commandNames
      .map((name, code) => ({ code, name, count: messages.tally[code] }))
      .filter(({ count }) => count > 0),
  };
}
