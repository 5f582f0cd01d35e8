import { dissectReply } from '../protocols/nibble/replies.ts';
import { fieldHolding, type ByteRange, type Detail, type Excerpt, type Place } from './places.ts';
import type { Transcript } from './transcript.ts';

/** Undefined if the row is no longer there. */
export function detailOf(transcript: Transcript, { kind, id, part }: Place): Detail | undefined {
  const { messages, problems, replies } = transcript;
  if (kind === 'problem') {
    const group = problems.groups.find((group) => group.id === id);
    const problem = group?.occurrences.at(part ?? 0);
    if (!group || !problem) return undefined;
    const { count, provisional, occurrences } = group;
    return {
      kind,
      id,
      part,
      offset: problem.offset,
      length: problem.length,
      problem,
      count,
      kept: occurrences.length,
      provisional,
    };
  }
  if (kind === 'reply') {
    const bytes = replies.find((reply) => reply.id === id)?.bytes;
    if (!bytes) return undefined;
    const { command, fields } = dissectReply(bytes);
    return { kind, id, part, offset: 0, length: bytes.length, command, fields, bytes };
  }
  if (!messages.has(id)) return undefined;
  const { command, fields } = transcript.dissect(id);
  const offset = messages.offset(id);
  const own = problems.within(offset, messages.end(id));
  return { kind, id, part, offset, length: messages.length(id), command, fields, problems: own };
}

/** The field that a byte belongs to, or else the problem that says why it belongs to no message. */
export function placeOfByte(transcript: Transcript, byte: number): Place | undefined {
  const { messages, problems } = transcript;
  const id = messages.holding(byte);
  if (id !== undefined) {
    return { kind: 'message', id, part: fieldHolding(transcript.dissect(id).fields, byte - messages.offset(id)) };
  }
  const found = problems.covering(byte);
  return found && { kind: 'problem', id: found.id, part: found.occurrence };
}

export function excerptOf({ bytes, messages }: Transcript, from: number, to: number): Excerpt {
  const offset = Math.max(from, bytes.start);
  const ranges: ByteRange[] = [];
  const last = messages.after(to - 1);
  for (let id = messages.holding(offset) ?? messages.after(offset); id < last; id++) {
    ranges.push({ offset: messages.offset(id), length: messages.length(id) });
  }
  return {
    offset,
    bytes: bytes.view(offset, to).slice(),
    messages: ranges,
    kept: { offset: bytes.start, length: bytes.end - bytes.start },
  };
}
