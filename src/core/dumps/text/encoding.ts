/** Every host has it, though the language's own library does not declare it. */
declare const TextDecoder: new (label: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

interface WideEncoding {
  readonly unitSize: 2 | 4;
  readonly littleEndian: boolean;
}

const WIDE_ENCODINGS: readonly WideEncoding[] = [
  { unitSize: 4, littleEndian: true },
  { unitSize: 4, littleEndian: false },
  { unitSize: 2, littleEndian: true },
  { unitSize: 2, littleEndian: false },
];
const BYTE_ORDER_MARK = 0xfeff;
const REPLACEMENT_CHARACTER = 0xfffd;
const UNITS_TRIED = 512;

/** UTF-16 or UTF-32, known by a byte-order mark or by its zero bytes. */
export function wideEncodingOf(bytes: Uint8Array): WideEncoding | undefined {
  return WIDE_ENCODINGS.find((encoding) => {
    const units = unitsOf(bytes.subarray(0, UNITS_TRIED * encoding.unitSize), encoding);
    const plain = units.filter(isPlainCharacter).length;
    // Alone, UTF-32's mark is UTF-16's and a zero.
    if (encoding.unitSize === 4 && units.length < 2) return false;
    if (units[0] === BYTE_ORDER_MARK)
      return plain * 4 >= units.length - 1 && units.filter(isControl).length * 10 < units.length;
    return (
      units.filter((unit) => unit > 0x20 && unit < 0x7f).length >= 2 &&
      plain * 2 > units.length &&
      !units.some(isControl)
    );
  });
}

/** A byte-order mark is dropped. Bytes that are not UTF-8 are taken as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  if (wide?.unitSize === 4) {
    const units = Uint16Array.from(unitsOf(bytes, wide), (unit) => (unit > 0xffff ? REPLACEMENT_CHARACTER : unit));
    return new TextDecoder('utf-16le', { fatal: false }).decode(new Uint8Array(units.buffer));
  }
  if (wide) return new TextDecoder(wide.littleEndian ? 'utf-16le' : 'utf-16be', { fatal: false }).decode(bytes);
  // Decoding that does not check is the faster one.
  const text = new TextDecoder('utf-8', { fatal: false }).decode(bytes);
  if (!text.includes('\ufffd')) return text;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252', { fatal: false }).decode(bytes);
  }
}

function unitsOf(bytes: Uint8Array, { unitSize, littleEndian }: WideEncoding): Uint32Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return new Uint32Array(Math.floor(bytes.length / unitSize)).map((_, index) =>
    unitSize === 2 ? view.getUint16(index * 2, littleEndian) : view.getUint32(index * 4, littleEndian),
  );
}

function isPlainCharacter(unit: number): boolean {
  return (unit < 0x7f && !isControl(unit)) || unit === 0xa0 || (unit >= 0x2500 && unit < 0x2580);
}

function isControl(unit: number): boolean {
  return unit < 0x20 && unit !== 0x09 && unit !== 0x0a && unit !== 0x0d && unit !== 0x1b;
}
