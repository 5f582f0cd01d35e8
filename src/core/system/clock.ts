export interface Timer {
  cancel(): void;
}

interface Alarm {
  readonly due: number;
  readonly background: boolean;
  readonly ring: () => void;
}

/** The machine's time, in milliseconds. Only the host moves it, so the same input always gives the same machine. */
export class Clock {
  now = 0;
  /** Soonest first, and in the order set among equals. */
  private alarms: Alarm[] = [];

  /** A background timer, such as the screen saver's, is nothing that a program could be waiting for. */
  after(delay: number, ring: () => void, { background = false } = {}): Timer {
    const alarm = { due: this.now + delay, background, ring };
    this.alarms.splice(this.alarms.findLastIndex((other) => other.due <= alarm.due) + 1, 0, alarm);
    return { cancel: () => void (this.alarms = this.alarms.filter((other) => other !== alarm)) };
  }

  get nextDue(): number | undefined {
    return this.alarms.at(0)?.due;
  }

  get hasForegroundTimer(): boolean {
    return this.alarms.some((alarm) => !alarm.background);
  }

  advanceTo(time: number): void {
    for (let next = this.alarms.at(0); next && next.due <= time; next = this.alarms.at(0)) {
      this.alarms.shift();
      this.now = Math.max(this.now, next.due);
      next.ring();
    }
    this.now = Math.max(this.now, time);
  }
}
