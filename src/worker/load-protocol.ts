import type { ProtocolName } from '../core/protocols/messages.ts';
import { NIBBLE } from '../core/protocols/nibble/index.ts';
import type { Protocol } from '../core/protocols/protocol.ts';

/** RFC 493 is loaded on demand, so that the first picture does not wait for it. */
export async function loadProtocol(name: ProtocolName): Promise<Protocol> {
  if (name === 'nibble') return NIBBLE;
  return (await import('../core/protocols/rfc493/index.ts')).RFC_493;
}
