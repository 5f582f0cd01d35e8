import { encloses, type Rectangle } from '../../hardware/rectangle.ts';
import { ALL_VIDEO_MEMORY, BITMAP_STORAGE, type VideoMemory } from '../../hardware/video-memory.ts';
import { demand, Refusal } from '../../system/conditions.ts';
import type { ProcessorMemory } from '../../system/memory.ts';
import type { Request } from '../../system/request.ts';
import { VECTOR_NAMES } from '../dops/layout.ts';
import { FUNCTIONS, type Service } from '../services.ts';
import { layOut } from '../structure.ts';
import type { Bitmaps, BitmapShape } from './bitmaps.ts';
import { SECTION_HEIGHT } from './storage.ts';

/** The transfer parameter block. */
const TPB = layOut(0, [
  'TPB$B_TYPE',
  'TPB$B_SIZE',
  ...(['X_SOURCE', 'Y_SOURCE', 'WIDTH', 'HEIGHT', 'X_TARGET', 'Y_TARGET', ...VECTOR_NAMES] as const).map(
    (name) => `TPB$W_${name}` as const,
  ),
]);

export const BITMAP_SYMBOLS = {
  ...TPB,
  TPB$C_SOURCE_ONLY: 1,
  TPB$C_BITMAP_XFR: 2,
  TPB$C_SOURCE_LENGTH: 10,
  TPB$C_BITMAP_XFR_LENGTH: 14,
  TPB$C_LENGTH: 26,
  IO$C_QD_LOAD_BITMAP: 45,
  IO$M_QD_SYSTEM_WIDE: 0x100,
} as const;

const { TPB$C_SOURCE_ONLY, TPB$C_BITMAP_XFR, TPB$C_SOURCE_LENGTH, TPB$C_BITMAP_XFR_LENGTH, IO$M_QD_SYSTEM_WIDE } =
  BITMAP_SYMBOLS;

/** The QIOs that move pixels between processor memory and video memory. */
export function bitmapServices(memory: ProcessorMemory, video: VideoMemory, bitmaps: Bitmaps): Service[] {
  function transfer(request: Request, withBuffer: (area: Rectangle, buffer: Uint8Array) => void): void {
    const { p1: buffer, p2: bufferLength, p4: block, p5: blockLength } = request;
    memory.probe(block, TPB$C_SOURCE_LENGTH, 'the transfer parameter block (P4)');
    const type = memory.data[block + TPB.TPB$B_TYPE];
    demand(
      type === TPB$C_SOURCE_ONLY || type === TPB$C_BITMAP_XFR,
      'TPB$B_TYPE is neither TPB$C_SOURCE_ONLY nor TPB$C_BITMAP_XFR',
    );
    const needed = type === TPB$C_BITMAP_XFR ? TPB$C_BITMAP_XFR_LENGTH : TPB$C_SOURCE_LENGTH;
    if (blockLength < needed)
      throw new Refusal('SS$_BADPARAM', `P5 is ${blockLength}, but this transfer's block has ${needed} bytes`);
    memory.probe(block, needed, 'the transfer parameter block (P4)');
    const field = (offset: number): number => memory.signedWord(block + offset);
    const source = {
      x: field(TPB.TPB$W_X_SOURCE),
      y: field(TPB.TPB$W_Y_SOURCE),
      width: field(TPB.TPB$W_WIDTH),
      height: field(TPB.TPB$W_HEIGHT),
    };
    demandInVideoMemory(source);
    if (type === TPB$C_BITMAP_XFR) {
      const target = { ...source, x: field(TPB.TPB$W_X_TARGET), y: field(TPB.TPB$W_Y_TARGET) };
      demandInVideoMemory(target);
      video.copy(source, target.x, target.y);
      return;
    }
    const size = source.width * source.height;
    memory.probe(buffer, size, 'the buffer (P1)');
    if (bufferLength < size)
      throw new Refusal('SS$_BADPARAM', `P2 is ${bufferLength}, but the area has ${size} pixels, a byte each`);
    withBuffer(source, memory.data.subarray(buffer, buffer + size));
    request.transferCount = size;
  }

  return [
    {
      name: 'Read Bitmap',
      func: FUNCTIONS.IO$_QDREAD,
      unused: [3, 6],
      run: (request) => transfer(request, (area, buffer) => video.read(area, buffer)),
    },
    {
      name: 'Write Bitmap',
      func: FUNCTIONS.IO$_QDWRITE,
      unused: [3, 6],
      run: (request) => transfer(request, (area, buffer) => video.write(area, buffer)),
    },
    {
      name: 'Load Bitmap',
      func: FUNCTIONS.IO$_SETMODE,
      code: BITMAP_SYMBOLS.IO$C_QD_LOAD_BITMAP,
      modifiers: IO$M_QD_SYSTEM_WIDE,
      unused: [],
      run({ channel, p1, p2: address, p3: length, p4: result, p5: width, p6: depth }): void {
        const shape = shapeOf(length, width, depth);
        if (address) memory.probe(address, length, 'the bitmap (P2)');
        memory.probe(result, 4, 'the longword for the ID (P4)');
        memory.setLong(result, bitmaps.load(shape, address, p1 & IO$M_QD_SYSTEM_WIDE ? undefined : channel));
      },
    },
  ];
}

function demandInVideoMemory(area: Rectangle): void {
  const { x, y, width, height } = area;
  if (width > 0 && height > 0 && encloses(ALL_VIDEO_MEMORY, area)) return;
  throw new Refusal('SS$_BADPARAM', `${width} × ${height} pixels at (${x}, ${y}) are not an area of video memory`);
}

function shapeOf(length: number, width: number, depth: number): BitmapShape {
  demand(depth === 1 || depth === 8, `P6 is ${depth}, but a bitmap has 1 or 8 bits a pixel`);
  demand(
    width >= 1 && width <= BITMAP_STORAGE.width,
    `P5 is ${width}, but a bitmap is 1 to ${BITMAP_STORAGE.width} pixels wide`,
  );
  demand(depth === 8 || width % 16 === 0, `P5 is ${width}, but a one-bit bitmap's width is a multiple of 16`);
  demand(length % 2 === 0, `P3 is ${length}, but a bitmap's length is even`);
  const height = Math.floor((8 * length) / (width * depth));
  const most = depth === 1 ? BITMAP_STORAGE.height : SECTION_HEIGHT;
  demand(
    height >= 1 && height <= most,
    `${length} bytes make ${height} lines, but a block of ${depth}-bit pixels has 1 to ${most}`,
  );
  return { width, height, depth };
}
