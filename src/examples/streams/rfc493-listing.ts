import { assemble } from '../../core/protocols/listing/index.ts';
import type { StreamExample } from './example.ts';

interface ListedExample extends StreamExample {
  listing(): string;
}

/** An RFC 493 example whose bytes are those of a commented listing. */
export function fromListing(example: Omit<ListedExample, 'protocol' | 'bytes'>): ListedExample {
  return { ...example, protocol: 'rfc493', bytes: () => assemble(example.listing()).bytes };
}
