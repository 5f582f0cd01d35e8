import type { Rectangle } from '../../core/hardware/rectangle.ts';
import type { Effect } from '../../core/protocols/protocol.ts';
import { summaryOf, type Summary } from '../../core/protocols/rfc493/index.ts';
import { Rfc493Player } from '../../core/protocols/rfc493/player.ts';
import { Sketchpad } from '../../core/windows/sketchpad.ts';
import type { Host } from '../host.ts';
import { Inquirer } from './pixels/inquirer.ts';

declare module '../service.ts' {
  interface Services {
    subpictures: SubpicturesService;
  }
}

/** What an RFC 493 stream has defined, and where that shows. */
export class SubpicturesService {
  #sketchpad: Sketchpad | undefined;
  readonly #instances: Inquirer<Effect>;

  constructor(private readonly host: Host) {
    this.#instances = new Inquirer(host);
  }

  summary(id: string): Summary | undefined {
    return summaryOf(this.host.stage.streams.get(id)?.player);
  }

  /** Each instance of the subpicture whose SUBHED lies at an offset, in the window's pixels, y down. */
  instances(id: string, offset: number | undefined): readonly Rectangle[] | undefined {
    const stream = this.host.stage.streams.get(id);
    const player = stream?.player;
    const { answer } =
      offset !== undefined && player instanceof Rfc493Player
        ? this.#instances.ask(stream, `${offset}`, () => player.effectAt(offset, (this.#sketchpad ??= new Sketchpad())))
        : this.#instances.dismiss();
    return answer?.outlines;
  }
}

export function createService(host: Host): SubpicturesService {
  return new SubpicturesService(host);
}
