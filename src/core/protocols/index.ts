import type { ProtocolName } from './messages.ts';
import { NIBBLE } from './nibble/index.ts';
import type { Protocol } from './protocol.ts';
import { RFC_493 } from './rfc493/index.ts';

export { detectProtocol } from './detect.ts';

export const PROTOCOLS: Readonly<Record<ProtocolName, Protocol>> = { nibble: NIBBLE, rfc493: RFC_493 };
