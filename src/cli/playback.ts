import { Machine } from '../core/driver/machine.ts';
import { detectProtocol, PROTOCOLS } from '../core/protocols/index.ts';
import type { Player, Protocol, ProtocolOptions, StreamListener } from '../core/protocols/protocol.ts';
import { Desktop } from '../core/windows/desktop.ts';
import { type Input, rejoined, take } from './input.ts';

/** More of a stream's start than `detectProtocol` looks at. */
const DETECTION_LENGTH = 128 * 1024;

export async function chooseProtocol(input: Input): Promise<{ protocol: Protocol; chunks: Input['chunks'] }> {
  if (input.protocol) return { protocol: PROTOCOLS[input.protocol], chunks: input.chunks };
  const head = await take(input.chunks, DETECTION_LENGTH);
  return { protocol: PROTOCOLS[detectProtocol(head)], chunks: rejoined(head, input.chunks) };
}

/** One stream, drawn on a machine of its own as fast as that will go. It keeps none of the bytes. */
export class Playback {
  readonly machine = new Machine('qdss');
  readonly player: Player;

  constructor(
    protocol: Protocol,
    title: string,
    private readonly listener: StreamListener,
    options: ProtocolOptions,
  ) {
    this.player = protocol.play(new Desktop(this.machine), title, listener, options);
  }

  feed(bytes: Uint8Array): void {
    for (let taken = 0; taken < bytes.length; this.machine.work()) taken += this.player.feed(bytes.subarray(taken));
  }

  /** Finishes the picture, and reports the loose ends. */
  end(): void {
    while (!this.player.reveal()) this.machine.work();
    while (this.machine.work());
    for (const problem of this.player.looseEnds()) this.listener.problem(problem);
  }
}
