import type { CodeTable } from '../../core/protocols/rfc493/code-table.ts';
import { Rfc493Decoder } from '../../core/protocols/rfc493/decoder.ts';
import { Encoder } from '../../core/protocols/rfc493/encoder.ts';
import { FIRST_DATA_LENGTH } from '../../core/protocols/rfc493/numbers.ts';

/** A listing starts at the default data length, so a SETDLN goes before it if its RFC 493 stream stands at another. */
export async function listingAfter(stream: Blob, listing: Blob, codes?: CodeTable): Promise<Blob> {
  const decoder = new Rfc493Decoder({ message: () => undefined, problem: () => undefined }, codes);
  decoder.push(new Uint8Array(await stream.arrayBuffer()));
  if (decoder.state.dataLength === FIRST_DATA_LENGTH) return listing;
  const reset = new Encoder(codes).encode({ command: 'SETDLN', args: { length: FIRST_DATA_LENGTH } });
  return new Blob([Uint8Array.from(reset), listing]);
}
