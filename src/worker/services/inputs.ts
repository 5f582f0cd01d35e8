import { PROTOCOLS } from '../../core/protocols/index.ts';
import { Stream } from '../../core/streams/stream.ts';
import type { Host } from '../host.ts';
import type { StreamInput, Workspace } from '../workspace.ts';

export type MachineInputs = Pick<Workspace, 'machine' | 'streams' | 'codes'>;

/** Keeps the home stage in step with the inputs that the page holds. A new worker replays them the same way. */
export class InputsService {
  /** The streams that came from the page, as against those of connections. */
  readonly #ids = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: Host) {}

  /** A stream with a known id may only have grown or been cut short. */
  set(inputs: MachineInputs): Promise<void> {
    return this.#inTurn(() => this.#apply(inputs));
  }

  /** Drops what a stream has not read yet, and returns its length. */
  cancel(id: string): Promise<number | undefined> {
    return this.#inTurn(() => {
      const stream = this.host.home.streams.get(id);
      stream?.cancel();
      return stream?.counts.bytes;
    });
  }

  /** For a stream that is not one of the page's inputs. */
  close(id: string): void {
    this.host.closeStream(id);
  }

  #inTurn<Result>(action: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#queue.then(action, action);
    this.#queue = result;
    return result;
  }

  async #apply({ machine, streams, codes }: MachineInputs): Promise<void> {
    for (const id of this.#ids) {
      if (streams.some((input) => input.id === id)) continue;
      this.host.closeStream(id);
      this.#ids.delete(id);
    }
    if (machine !== this.host.home.machine.device) this.host.reset(machine);
    for (const input of streams) {
      const stream = this.#streamFor(input, input.protocol === 'rfc493' && !input.example ? codes : undefined);
      if (stream.counts.bytes === input.bytes.size) continue;
      stream.append(new Uint8Array(await input.bytes.slice(stream.counts.bytes).arrayBuffer()));
      stream.end();
      this.host.wake();
    }
  }

  #streamFor({ id, title, protocol, bytes }: StreamInput, codes: Workspace['codes']): Stream {
    const known = this.host.home.streams.get(id);
    if (known && known.counts.bytes <= bytes.size) {
      const same = known.protocol.name === protocol && JSON.stringify(known.options.codes) === JSON.stringify(codes);
      if (!same) known.reinterpret(PROTOCOLS[protocol], { codes });
      return known;
    }
    const stream = new Stream({ title, protocol: PROTOCOLS[protocol], options: { codes } });
    this.host.home.addStream(id, stream);
    this.#ids.add(id);
    return stream;
  }
}

export function createService(host: Host): InputsService {
  return new InputsService(host);
}
