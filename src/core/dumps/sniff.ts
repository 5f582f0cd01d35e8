/** How much of a file's start `sniff` needs. */
export const SNIFF_LENGTH = 4096;

/** What a file is, from its first `SNIFF_LENGTH` bytes (or all of a shorter one). */
export function sniff(start: Uint8Array): 'raw' | 'text' | 'capture' {
  const isBinary = (byte: number): boolean => byte === 0xff || byte < 9;
  return start.subarray(0, SNIFF_LENGTH).some(isBinary) ? 'raw' : 'text';
}
