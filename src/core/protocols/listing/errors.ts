/** A mistake in a listing. Lines and columns count from 1, and the message starts with both. */
export class ListingError extends Error {
  override readonly name = 'ListingError';

  constructor(
    readonly reason: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(`line ${line}, column ${column}: ${reason}`);
  }
}
