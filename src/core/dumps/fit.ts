import { PROTOCOLS } from '../protocols/index.ts';
import type { Protocol } from '../protocols/protocol.ts';

/** How much of a stream is tried. */
export const FIT_LENGTH = 4096;

/** How well bytes read as a stream. The nibble protocol's framing is the stronger evidence. */
export const Fit = { none: 0, rfc493: 1, nibble: 2 } as const;

/** Evidence for choosing between readings of an ambiguous dump. */
export function fitOf(bytes: Uint8Array): number {
  if (shareAccepted(PROTOCOLS.nibble, bytes) > 0.5) return Fit.nibble;
  return isRfc493(bytes) ? Fit.rfc493 : Fit.none;
}

/** Whether the bytes are whole RFC 493 commands, as far as they are tried. */
export function isRfc493(bytes: Uint8Array): boolean {
  return shareAccepted(PROTOCOLS.rfc493, bytes) === 1;
}

function shareAccepted(protocol: Protocol, bytes: Uint8Array): number {
  const tried = bytes.subarray(0, FIT_LENGTH);
  let accepted = 0;
  let failed = false;
  const decoder = protocol.createDecoder({
    message: (_offset, length) => (accepted += length),
    problem: ({ severity }) => (failed ||= severity === 'error'),
  });
  decoder.push(tried);
  // The last message may go on past what was tried.
  if (tried.length === FIT_LENGTH && !failed && accepted > 0 && protocol.name === 'rfc493') return 1;
  return accepted / Math.max(tried.length, 1);
}
