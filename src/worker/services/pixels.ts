import { contains, type Point } from '../../core/hardware/rectangle.ts';
import { pixelAddress, SCREEN } from '../../core/hardware/video-memory.ts';
import type { Effect } from '../../core/protocols/protocol.ts';
import { effectOf, writersOf, type PixelWriter } from '../../core/streams/causes.ts';
import type { Stream } from '../../core/streams/stream.ts';
import { Sketchpad } from '../../core/windows/sketchpad.ts';
import type { Host } from '../host.ts';

declare module '../service.ts' {
  interface Services {
    pixels: PixelsService;
  }
}

/** A pixel of a stream's window, y down. */
export interface WindowPixel extends Point {
  readonly stream: string;
}

/** The screen around a point, without the cursor. */
export interface Magnified extends Point {
  readonly colorIndex: number;
  /** 0xRRGGBB, top row first; -1 beyond the screen's edge. */
  readonly colors: readonly number[];
  readonly inWindow: WindowPixel | undefined;
}

/** An answer that may have taken a walk through the whole stream, kept for when the question is asked again. */
class LastAnswer<Answer> {
  #last: { readonly player: unknown; readonly question: string; readonly answer: Answer } | undefined;

  /** A stream that is on its way somewhere, or that a client is still adding to, keeps the answer that it has. */
  get(stream: Stream, question: string, work: () => Answer): Answer | undefined {
    const { player, position, following, isLive, progress } = stream;
    const moment = following && isLive ? 'live' : position;
    const last = this.#last?.player === player ? this.#last : undefined;
    if (last?.question === `${question} at ${moment}`) return last.answer;
    if (progress && moment !== 'live') return last?.question.startsWith(`${question} at`) ? last.answer : undefined;
    this.#last = { player, question: `${question} at ${moment}`, answer: work() };
    return this.#last.answer;
  }
}

/** The links between messages and pixels, both ways. */
export class PixelsService {
  readonly #sketchpad = new Sketchpad();
  readonly #effect = new LastAnswer<Effect | undefined>();
  readonly #writers = new LastAnswer<PixelWriter[]>();

  constructor(private readonly host: Host) {}

  effect(id: string, message: number | undefined): Effect | undefined {
    if (message === undefined) return undefined;
    const stream = this.host.stage.streams.get(id);
    return stream && this.#effect.get(stream, `${message}`, () => effectOf(stream, message, this.#sketchpad));
  }

  /** @param asking Tells a second click on a pixel from the first, since a live picture may have changed between. */
  writers(pixel: WindowPixel, asking: number): PixelWriter[] | undefined {
    const stream = this.host.stage.streams.get(pixel.stream);
    const question = `${pixel.x} ${pixel.y} ${asking}`;
    return stream && this.#writers.get(stream, question, () => writersOf(stream, pixel, this.#sketchpad));
  }

  /** The pixel of a stream's window that shows at a point of the screen. */
  windowPixelAt({ x, y }: Point): WindowPixel | undefined {
    const { desktop, streams } = this.host.stage;
    const window = desktop?.windowAt(x, y);
    const [stream] = [...streams].find(([, { player }]) => player?.window === window) ?? [];
    if (!window || stream === undefined || !contains(window.area, x, y)) return undefined;
    return { stream, x: x - window.area.x, y: window.area.y + window.area.height - 1 - y };
  }

  magnify(point: Point | undefined, reach: Point): Magnified | undefined {
    const { drawing } = this.host.machine;
    if (!drawing || !point || !contains(SCREEN, point.x, point.y)) return undefined;
    const { x, y } = point;
    const { video, colorMap } = drawing;
    const colors: number[] = [];
    for (let line = y + reach.y; line >= y - reach.y; line--) {
      for (let column = x - reach.x; column <= x + reach.x; column++) {
        colors.push(contains(SCREEN, column, line) ? colorMap.entries[video.pixels[pixelAddress(column, line)]] : -1);
      }
    }
    return { x, y, colorIndex: video.pixels[pixelAddress(x, y)], colors, inWindow: this.windowPixelAt({ x, y }) };
  }
}

export function createService(host: Host): PixelsService {
  return new PixelsService(host);
}
