import type { Cursor } from '../../hardware/cursor.ts';
import type { Clock, Timer } from '../../system/clock.ts';

const MINUTE = 60_000;

/** Turns the video off when there has been no input for a while. */
export class ScreenSaver {
  minutes = 15;
  private isEnabled = true;
  private timer: Timer | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly monitor: Pick<Cursor, 'isBlanked'>,
  ) {
    this.restart();
  }

  configure(isEnabled: boolean, minutes: number): void {
    this.isEnabled = isEnabled;
    this.minutes = minutes;
    this.restart();
  }

  restart(): void {
    this.monitor.isBlanked = false;
    this.timer?.cancel();
    if (!this.isEnabled) return;
    this.timer = this.clock.after(this.minutes * MINUTE, () => (this.monitor.isBlanked = true), { background: true });
  }
}
