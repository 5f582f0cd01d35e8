import { CONDITIONS, Refusal } from './conditions.ts';

const LOCAL_FLAGS = 64;
const ALL_FLAGS = 128;

/** The process's 64 local event flags. It shares no common cluster. */
export class EventFlags {
  private readonly flags = new Uint8Array(LOCAL_FLAGS);
  private readonly waiters = Array.from({ length: LOCAL_FLAGS }, (): (() => void)[] => []);

  set(flag: number): number {
    const before = this.change(flag, 1);
    for (const wake of this.waiters[flag].splice(0)) wake();
    return before;
  }

  clear(flag: number): number {
    return this.change(flag, 0);
  }

  whenSet(flag: number, wake: () => void): void {
    check(flag);
    if (this.flags[flag]) wake();
    else this.waiters[flag].push(wake);
  }

  private change(flag: number, value: number): number {
    check(flag);
    const before = this.flags[flag] ? CONDITIONS.SS$_WASSET : CONDITIONS.SS$_WASCLR;
    this.flags[flag] = value;
    return before;
  }
}

function check(flag: number): void {
  if (flag >= ALL_FLAGS) throw new Refusal('SS$_ILLEFC', `there is no event flag ${flag}: use 0 to ${LOCAL_FLAGS - 1}`);
  if (flag >= LOCAL_FLAGS) {
    throw new Refusal('SS$_UNASEFC', `event flag ${flag} is in a common cluster: use 0 to ${LOCAL_FLAGS - 1}`);
  }
}
