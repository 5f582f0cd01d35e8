import { expect, test } from 'vitest';
import { assemble } from '../../src/core/protocols/listing/index.ts';
import { listingAfter } from '../../src/worker/files/continuing.ts';

const blobOf = (text) => new Blob([assemble(text).bytes.slice()]);

test.each([
  ['SETDLN 4\nMOVEA 0 0', '1c020420000000'],
  ['SETDLN 1\nSETDLN 2', '0420000000'],
  ['ERASE', '0420000000'],
])('a listing after %j is read at its own data length', async (before, expected) => {
  const sent = await listingAfter(blobOf(before), blobOf('DRAWA 0.25 0'));
  expect(Buffer.from(await sent.arrayBuffer()).toString('hex')).toBe(expected);
});
