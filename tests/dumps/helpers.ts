import { readFileSync } from 'node:fs';
import { DumpError, readDump } from '../../src/core/dumps/index.ts';

export const FIXTURES = new URL('../fixtures/dumps/', import.meta.url);
export const fixture = (name) => readFileSync(new URL(name, FIXTURES));
export const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
export const bytesOf = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
export const read = (input, options?) => hexOf(readDump(input, options).bytes);

/** The error that refuses the input. Anything else that is thrown fails the test. */
export function refusalOf(input, options?) {
  try {
    const { format, bytes } = readDump(input, options);
    return { message: `accepted as ${format}: ${hexOf(bytes)}` };
  } catch (error) {
    if (error instanceof DumpError) return error;
    throw error;
  }
}
