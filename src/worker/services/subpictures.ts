import type { Rectangle } from '../../core/hardware/rectangle.ts';
import { summaryOf, type Summary } from '../../core/protocols/rfc493/index.ts';
import { Rfc493Player } from '../../core/protocols/rfc493/player.ts';
import { Sketchpad } from '../../core/windows/sketchpad.ts';
import type { Host } from '../host.ts';

declare module '../service.ts' {
  interface Services {
    subpictures: SubpicturesService;
  }
}

/** What an RFC 493 stream has defined, and where that shows. */
export class SubpicturesService {
  #sketchpad: Sketchpad | undefined;

  constructor(private readonly host: Host) {}

  summary(id: string): Summary | undefined {
    return summaryOf(this.host.stage.streams.get(id)?.player);
  }

  /** Each instance of the subpicture whose SUBHED lies at an offset, in the window's pixels, y down. */
  instances(id: string, offset: number): readonly Rectangle[] {
    const player = this.host.stage.streams.get(id)?.player;
    if (!(player instanceof Rfc493Player)) return [];
    return player.effectAt(offset, (this.#sketchpad ??= new Sketchpad())).outlines;
  }
}

export function createService(host: Host): SubpicturesService {
  return new SubpicturesService(host);
}
