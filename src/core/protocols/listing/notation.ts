import type { Command, ProtocolName } from '../messages.ts';
import type { Line } from './line.ts';

export type Arguments = Command['args'];

/** How one command is written. */
export interface Notation {
  readonly protocol: ProtocolName;
  readonly name: string;
  /** Such as `MOVEA x y`. */
  readonly usage: string;
  read(line: Line): Arguments;
  /** The words after the name. */
  write(args: Arguments, dataLength: number): string[];
}
