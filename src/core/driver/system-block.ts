import { SCREEN } from '../hardware/video-memory.ts';
import type { ProcessorMemory } from '../system/memory.ts';
import { layOut, storeFields } from './structure.ts';

export const QVB = layOut(0, [
  'QVB$L_VIDEOSIZE',
  'QVB$L_VIDEOADDR',
  'QVB$L_MAPSIZE',
  'QVB$L_MAPADDR',
  'QVB$L_CONTEXT',
  'QVB$L_CSR',
  'QVB$W_MOUS_XPIX',
  'QVB$W_MOUS_YPIX',
  'QVB$W_WIDTH',
  'QVB$W_HEIGHT',
  'QVB$W_X_RESOL',
  'QVB$W_Y_RESOL',
  'QVB$L_MOUS_XABS',
  'QVB$L_MOUS_YABS',
  'QVB$L_MAIN_VIDEOSIZE',
  'QVB$L_MAIN_VIDEOADDR',
  'QVB$L_MAIN_MAPSIZE',
  'QVB$L_MAIN_MAPADDR',
  'QVB$W_MAIN_MAPMIN',
  'QVB$W_MAIN_MAPMAX',
  'QVB$L_CHARACTERISTICS',
  'QVB$W_SCRSAV_TIMOUT',
  'QVB$W_BUTTONS',
  'QVB$W_KEYCLICK_VOLUME',
  'QVB$W_TABLET_XPIX',
  'QVB$W_TABLET_YPIX',
  'QVB$W_TABLET_WIDTH',
  'QVB$W_TABLET_HEIGHT',
  'QVB$W_BUT_STATUS',
  'QVB$B_BITS_PER_PIXEL',
  'QVB$B_DEVICE_TYPE',
  'QVB$W_FLAGS',
  'QVB$B_CURSOR_PLANES',
  'QVB$B_SPARE_B_1',
  'QVB$W_SPARE_W_1',
  'QVB$W_TABLET_XSIZE',
  'QVB$W_TABLET_YSIZE',
  'QVB$F_TABLET_XRATIO',
  'QVB$F_TABLET_YRATIO',
  'QVB$L_UNIT_NUMBER',
  'QVB$L_POINTER_SETUP',
  'QVB$W_HOLD_DEFER_CNT',
]);

/** The manual gives the offsets of the QDB's last two fields; counting back from them ends the QVB here. */
const QVB_LENGTH = 124;
const QDB_LENGTH = 224;

export const QDB = layOut(QVB_LENGTH, [
  'QDB$L_SYSVP',
  ...(['ON_SCREEN', 'SCROLL', 'FREE_1', 'FREE_2', 'FREE_3', 'FONT', 'CLIP_SAVE'] as const).flatMap((area) =>
    (['X', 'Y', 'WIDTH', 'HEIGHT'] as const).map((measure) => `QDB$W_${area}_${measure}` as const),
  ),
  'QDB$L_COLOR_INDICES',
  'QDB$L_COLOR_COLORS',
  'QDB$L_COLOR_RBITS',
  'QDB$L_COLOR_GBITS',
  'QDB$L_COLOR_BBITS',
  'QDB$L_COLOR_IBITS',
  'QDB$L_COLOR_RES_INDICES',
  'QDB$L_COLOR_REGEN',
  'QDB$L_COLOR_MAPS',
  'QDB$L_COLOR_INTENSITY_FLAG',
]);

export const SYSTEM_BLOCK_SYMBOLS = {
  ...QVB,
  ...QDB,
  QVB$C_QVSS: 0,
  QVB$C_QDSS: 1,
  QVB$C_LENGTH: QVB_LENGTH,
  QDB$C_LENGTH: QDB_LENGTH,
} as const;

/** A 19-inch monitor of the time showed about this many pixels an inch. */
const RESOLUTION = 78;

/** The system information block, which programs read while the driver keeps it current: a QVB, and on a QDSS a QDB. */
export class SystemBlock {
  readonly address: number;
  readonly length: number;

  constructor(
    private readonly memory: ProcessorMemory,
    planes: number,
  ) {
    const isQdss = planes > 1;
    this.length = isQdss ? QDB_LENGTH : QVB_LENGTH;
    this.address = memory.allocate(this.length);
    this.store({
      QVB$W_WIDTH: SCREEN.width,
      QVB$W_HEIGHT: SCREEN.height,
      QVB$W_X_RESOL: RESOLUTION,
      QVB$W_Y_RESOL: RESOLUTION,
      QVB$B_BITS_PER_PIXEL: planes,
      QVB$B_DEVICE_TYPE: isQdss ? SYSTEM_BLOCK_SYMBOLS.QVB$C_QDSS : SYSTEM_BLOCK_SYMBOLS.QVB$C_QVSS,
      QVB$B_CURSOR_PLANES: isQdss ? 2 : 1,
    });
  }

  store(values: Partial<Record<keyof typeof QVB | keyof typeof QDB, number>>): void {
    storeFields(this.memory, this.address, SYSTEM_BLOCK_SYMBOLS, values);
  }
}
