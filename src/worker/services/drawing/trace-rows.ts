import { conditionName } from '../../../core/system/conditions.ts';
import type { TraceEntry, TraceEvent } from '../../../core/system/trace.ts';
import { describeParameters, type Parameter } from './qio-parameters.ts';

export interface TraceRow {
  readonly sequence: number;
  /** In milliseconds of the machine's clock. */
  readonly time: number;
  readonly line: number | undefined;
  readonly kind: TraceEvent['kind'];
  readonly name: string;
  readonly channel: number | undefined;
  readonly parameters: readonly Parameter[];
  /** The condition value's name. */
  readonly status: string | undefined;
  readonly hasFailed: boolean;
  readonly text: string | undefined;
  readonly viewportId: number | undefined;
}

/** A row, with its words in lower case for the filter. */
interface Described {
  readonly row: TraceRow;
  readonly words: string;
}

/** An entry is complete before anyone can ask for it, so it is described only once. */
const described = new WeakMap<TraceEntry, Described>();

export function describe(entry: TraceEntry): Described {
  const known = described.get(entry);
  if (known) return known;
  const row = rowOf(entry);
  const { kind, name, status, text, channel, parameters } = row;
  const parts = [kind, name, status, text, channel && `channel ${channel}`, ...parameters.map((each) => each.text)];
  const result = { row, words: parts.join('\n').toLowerCase() };
  described.set(entry, result);
  return result;
}

function rowOf({ sequence, time, line, event }: TraceEntry): TraceRow {
  const { kind, name, channel, status, text } = event;
  const parameters = describeParameters(name, event.parameters ?? []);
  const mentioned = /viewport (0x[\dA-F]+)/i.exec(`${name} ${text}`)?.[1];
  return {
    sequence,
    time,
    line,
    kind,
    name,
    channel,
    parameters,
    status: status === undefined ? undefined : conditionName(status),
    hasFailed: status !== undefined && (status & 1) === 0,
    text,
    viewportId: parameters.find(({ meaning }) => meaning === 'viewport')?.value ?? (Number(mentioned) || undefined),
  };
}
