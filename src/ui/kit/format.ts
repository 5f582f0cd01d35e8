const COUNTS = new Intl.NumberFormat('en-US');

/** Upper case, without a prefix. A negative longword shows as its two's complement. */
export function hex(value: number, digits = 2): string {
  return (value >>> 0).toString(16).toUpperCase().padStart(digits, '0');
}

export function hexBytes(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => hex(byte)).join(' ');
}

/** "1,234" */
export function grouped(value: number): string {
  return COUNTS.format(value);
}

/** "1 message", "1,234 messages" */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** Exact while the number is short enough to take in. */
export function byteSize(bytes: number): string {
  if (bytes < 100_000) return counted(bytes, 'byte');
  return bytes < 2 ** 20 ? `${Math.round(bytes / 2 ** 10)} KiB` : `${Number((bytes / 2 ** 20).toFixed(1))} MiB`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
