import type { ProtocolName } from '../core/protocols/messages.ts';
import type { Protocol } from '../core/protocols/protocol.ts';

/** On demand, so that the first picture does not wait for the protocol that it does not use. */
export async function loadProtocol(name: ProtocolName): Promise<Protocol> {
  if (name === 'nibble') return (await import('../core/protocols/nibble/index.ts')).NIBBLE;
  return (await import('../core/protocols/rfc493/index.ts')).RFC_493;
}
