import { luminance, type ColorMap } from '../hardware/color-map.ts';
import { demand } from '../system/conditions.ts';
import type { ProcessorMemory } from '../system/memory.ts';
import type { Request } from '../system/request.ts';
import { FUNCTIONS, type Service } from './services.ts';
import type { SystemBlock } from './system-block.ts';

export const COLOR_SYMBOLS = {
  IO$C_QD_COLOR_CHAR: 46,
  IO$C_QD_SET_COLOR: 47,
  IO$C_QD_GET_COLOR: 48,
  IO$M_QD_INTENSITY: 0x100,
  IO$M_QD_RESERVED_COLORS: 0x200,
  IO$C_QD_TWO_COLOR_CURSOR: 1,
} as const;

const { IO$M_QD_INTENSITY, IO$M_QD_RESERVED_COLORS, IO$C_QD_TWO_COLOR_CURSOR } = COLOR_SYMBOLS;

/** The QIOs of the color map. Of each word in their buffers, only the high byte counts. */
export function colorServices(memory: ProcessorMemory, colorMap: ColorMap, block: SystemBlock): Service[] {
  /** Until Set Color Characteristics says, entries of both kinds are taken. */
  let isIntensitySystem: boolean | undefined;

  /** Checks the buffer, then visits each entry that it stands for. */
  function forEachEntry(request: Request, visit: (table: Int32Array, index: number, address: number) => void): void {
    const { p1, p2: buffer, p3: length, p4: start } = request;
    const entrySize = p1 & IO$M_QD_INTENSITY ? 2 : 6;
    const count = length / entrySize;
    const isCursor = (p1 & IO$M_QD_RESERVED_COLORS) !== 0;
    const table = isCursor ? colorMap.cursorColors : colorMap.entries;
    const first = isCursor ? 0 : start;
    demand(
      Number.isInteger(count) && count > 0,
      `P3 is ${length}: it must be ${entrySize} bytes for each of one or more entries`,
    );
    demand(
      !isCursor || (start <= IO$C_QD_TWO_COLOR_CURSOR && count === 2),
      'the reserved colors are two entries, with IO$C_QD_TWO_COLOR_CURSOR in P4',
    );
    demand(
      first + count <= table.length,
      `entries ${first} to ${first + count - 1} reach past the color map, which has ${table.length}`,
    );
    memory.probe(buffer, length, 'the color buffer (P2)');
    for (let n = 0; n < count; n++) visit(table, first + n, buffer + n * entrySize);
    request.transferCount = length;
  }

  return [
    {
      name: 'Set Color Characteristics',
      func: FUNCTIONS.IO$_SETMODE,
      code: COLOR_SYMBOLS.IO$C_QD_COLOR_CHAR,
      unused: [3, 4, 5, 6],
      run({ p2 }): void {
        demand(p2 <= 1, `P2 is ${p2}: it must be 0 for color or 1 for intensity`);
        isIntensitySystem = p2 === 1;
        block.store({ QDB$L_COLOR_INTENSITY_FLAG: p2 });
      },
    },
    {
      name: 'Set Color Map Entries',
      func: FUNCTIONS.IO$_SETMODE,
      code: COLOR_SYMBOLS.IO$C_QD_SET_COLOR,
      modifiers: IO$M_QD_INTENSITY | IO$M_QD_RESERVED_COLORS,
      unused: [6],
      run(request): void {
        const isIntensity = (request.p1 & IO$M_QD_INTENSITY) !== 0;
        demand(
          (isIntensitySystem ?? isIntensity) === isIntensity,
          isIntensity
            ? 'this is a color system: leave out IO$M_QD_INTENSITY'
            : 'this is an intensity system: add IO$M_QD_INTENSITY',
        );
        const step = isIntensity ? 0 : 2;
        forEachEntry(request, (table, index, address) => {
          const level = (channel: number): number => memory.data[address + channel * step + 1];
          colorMap.set(table, index, (level(0) << 16) | (level(1) << 8) | level(2));
        });
      },
    },
    {
      name: 'Get Color Map Entries',
      func: FUNCTIONS.IO$_SENSEMODE,
      code: COLOR_SYMBOLS.IO$C_QD_GET_COLOR,
      modifiers: IO$M_QD_INTENSITY | IO$M_QD_RESERVED_COLORS,
      unused: [6],
      run(request): void {
        forEachEntry(request, (table, index, address) => {
          const rgb = table[index];
          const levels = request.p1 & IO$M_QD_INTENSITY ? [luminance(rgb)] : [rgb >> 16, rgb >> 8, rgb];
          levels.forEach((level, channel) => memory.setWord(address + 2 * channel, level << 8));
        });
      },
    },
  ];
}
