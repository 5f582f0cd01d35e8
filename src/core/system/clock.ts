export interface Timer {
  cancel(): void;
}

interface Alarm {
  readonly due: number;
  /** Of two that are due together, the one set first rings first. */
  readonly sequence: number;
  readonly background: boolean;
  readonly ring: () => void;
  /** Its place in the heap, for as long as it is there. */
  index: number;
}

function precedes(a: Alarm, b: Alarm): boolean {
  return a.due < b.due || (a.due === b.due && a.sequence < b.sequence);
}

/** The machine's time, in milliseconds. Only the host moves it, so the same input always gives the same machine. */
export class Clock {
  now = 0;
  /** A binary heap, soonest first. */
  private readonly alarms: Alarm[] = [];
  private alarmsSet = 0;

  /** A background timer, such as the screen saver's, is nothing that a program could be waiting for. */
  after(delay: number, ring: () => void, { background = false } = {}): Timer {
    const alarm = { due: this.now + delay, sequence: this.alarmsSet++, background, ring, index: this.alarms.length };
    this.alarms.push(alarm);
    this.sift(alarm);
    return { cancel: () => this.remove(alarm) };
  }

  get nextDue(): number | undefined {
    return this.alarms.at(0)?.due;
  }

  get hasForegroundTimer(): boolean {
    return this.alarms.some((alarm) => !alarm.background);
  }

  advanceTo(time: number): void {
    for (let next = this.alarms.at(0); next && next.due <= time; next = this.alarms.at(0)) {
      this.remove(next);
      this.now = Math.max(this.now, next.due);
      next.ring();
    }
    this.now = Math.max(this.now, time);
  }

  private remove(alarm: Alarm): void {
    if (this.alarms.at(alarm.index) !== alarm) return;
    const last = this.alarms[this.alarms.length - 1];
    this.swap(alarm, last);
    this.alarms.pop();
    if (last !== alarm) this.sift(last);
  }

  /** Moves an alarm up or down the heap to where it belongs. */
  private sift(alarm: Alarm): void {
    const { alarms } = this;
    const parent = (): Alarm => alarms[(alarm.index - 1) >> 1];
    while (alarm.index > 0 && precedes(alarm, parent())) this.swap(alarm, parent());
    for (;;) {
      const left = alarms.at(2 * alarm.index + 1);
      const right = alarms.at(2 * alarm.index + 2);
      const child = left && right && precedes(right, left) ? right : left;
      if (!child || precedes(alarm, child)) return;
      this.swap(alarm, child);
    }
  }

  private swap(a: Alarm, b: Alarm): void {
    [a.index, b.index] = [b.index, a.index];
    this.alarms[a.index] = a;
    this.alarms[b.index] = b;
  }
}
