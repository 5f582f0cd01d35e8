import type { Problem } from '../core/protocols/messages.ts';
import type { Protocol, StreamListener } from '../core/protocols/protocol.ts';
import { ByteLog } from '../core/streams/byte-log.ts';
import type { MessageRecord, ProblemRecord } from './records.ts';

/** More than the longest message of either protocol. */
const KEPT_BYTES = 2 ** 20;

interface RecordListener {
  message(record: MessageRecord, context: number): void;
  problem(record: ProblemRecord): void;
}

/** Turns what a decoder finds into records. It keeps only as many bytes as a message can reach back. */
export class Recorder implements StreamListener {
  private readonly bytes = new ByteLog();

  constructor(
    private readonly protocol: Protocol,
    private readonly listener: RecordListener,
  ) {}

  /** Give it each chunk just before the decoder gets it. */
  expect(chunk: Uint8Array): void {
    const { start, end } = this.bytes;
    if (end - start > 2 * KEPT_BYTES) this.bytes.forgetBefore(end - KEPT_BYTES);
    this.bytes.append(chunk);
  }

  message(offset: number, length: number, code: number, context: number): void {
    const { command, args } = this.protocol.dissect(this.bytes.view(offset, offset + length), code, context);
    this.listener.message({ kind: 'message', offset, length, command, args }, context);
  }

  problem({ offset, length, severity, code, text }: Problem): void {
    this.listener.problem({ kind: 'problem', offset, length, severity, code, text });
  }
}
