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
  /** Which of the kept frames the position lies in, from 1, and how many have been begun; 0 if none has ended. */
  readonly frame: number;
  readonly frames: number;
  /** Those that occur. */
  readonly commands: readonly CommandCount[];
}

export function timelineOf({ transcript, protocol, position, following, isLive }: Stream): Timeline {
  const { messages } = transcript;
  const frameEnds = new MessageFilter(messages, protocol.frameEnds);
  const frameAt = (at: number): number => (frameEnds.count > 0 && at > messages.first ? frameEnds.rank(at - 1) + 1 : 0);
  return {
    first: messages.first,
    count: messages.count,
    keptFrom: transcript.bytes.start,
    position,
    following,
    isLive,
    frame: frameAt(position),
    frames: frameAt(messages.count),
    commands: protocol.commandNames
      .map((name, code) => ({ code, name, count: messages.tally(code) }))
      .filter(({ count }) => count > 0),
  };
}
