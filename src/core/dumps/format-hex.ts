import { strFromU8 } from 'fflate';

const DIGITS = '0123456789ABCDEF';
const BYTES_PER_LINE = 16;

/** Spaced hex, sixteen bytes a line, which `readDump` reads back. */
export function formatHex(bytes: Uint8Array): string {
  const characters = new Uint8Array(bytes.length * 3);
  for (let index = 0; index < bytes.length; index++) {
    const endsLine = (index + 1) % BYTES_PER_LINE === 0 || index + 1 === bytes.length;
    characters[index * 3] = DIGITS.charCodeAt(bytes[index] >> 4);
    characters[index * 3 + 1] = DIGITS.charCodeAt(bytes[index] & 15);
    characters[index * 3 + 2] = endsLine ? 0x0a : 0x20;
  }
  return strFromU8(characters);
}
