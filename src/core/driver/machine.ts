import type { Display } from '../hardware/display.ts';
import { System } from '../system/system.ts';
import { Drawing } from './drawing.ts';
import { screenServices } from './screen-services.ts';
import { ServiceTable } from './services.ts';
import { SystemBlock } from './system-block.ts';

export const DEVICE_PLANES = { qdss: 8, qdss4: 4, qvss: 1 } as const;
export type DeviceName = keyof typeof DEVICE_PLANES;

/** A freshly reset workstation: the system, the driver and its hardware. */
export class Machine {
  readonly services = new ServiceTable();
  readonly system = new System(this.services);
  readonly systemBlock: SystemBlock;
  /** Undefined on a QVSS. */
  readonly drawing: Drawing | undefined;
  readonly display: Display;

  constructor(readonly device: DeviceName = 'qdss') {
    const planes = DEVICE_PLANES[device];
    this.systemBlock = new SystemBlock(this.system.memory, planes);
    const drawing = new Drawing(this.system, this.systemBlock, planes === 4 ? 4 : 8);
    this.drawing = drawing;
    this.display = drawing.display;
    this.services.add(drawing.services);
    this.services.add(screenServices(this.system.memory, this.systemBlock, () => drawing.initialize()));
  }

  /** Carries out a few milliseconds' DOPs and delivers the ASTs that are due. False if there was nothing to do. */
  work(): boolean {
    const drew = this.drawing?.processor.work() ?? false;
    return this.system.deliverAsts() || drew;
  }
}
