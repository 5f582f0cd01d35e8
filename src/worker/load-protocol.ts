import type { ProtocolName } from '../core/protocols/messages.ts';
import type { Protocol } from '../core/protocols/protocol.ts';

const modules = import.meta.glob<Record<string, Protocol>>('../core/protocols/{nibble,rfc493}/index.ts');

/** On demand, so that the first picture does not wait for the protocol that it does not use. */
export async function loadProtocol(name: ProtocolName): Promise<Protocol> {
  return (await modules[`../core/protocols/${name}/index.ts`]())[name === 'nibble' ? 'NIBBLE' : 'RFC_493'];
}
