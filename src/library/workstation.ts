import { DEVICE_PLANES, Machine, type DeviceName } from '../core/driver/machine.ts';
import { FastClock } from '../core/programs/fast-clock.ts';
import { connectWorkstation, type Workstation } from '../core/programs/workstation.ts';

export interface WorkstationOptions {
  /** `qdss` unless given. */
  readonly device?: DeviceName;
  /** Takes the lines that `print` makes; `console.log` unless given. */
  readonly print?: (line: string) => void;
}

/** A freshly reset machine, as a program gets it. Its clock runs as fast as it can, and only while there is work. */
export function createWorkstation({ device = 'qdss', print = console.log }: WorkstationOptions = {}): Workstation {
  if (!Object.hasOwn(DEVICE_PLANES, device)) {
    throw new RangeError(`There is no device "${device}"; there are ${Object.keys(DEVICE_PLANES).join(', ')}.`);
  }
  const machine = new Machine(device);
  const clock = new FastClock(machine, setImmediate);
  return connectWorkstation(machine, { print, fail: throwUncaught, wake: () => clock.wake() });
}

/** As with any callback of Node's, but after the machine has finished its turn. */
function throwUncaught(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}
