// The nibble protocol as a client's author would write it, apart from the encoder that is under test.
export const nibbles = (value, count = 4) =>
  Array.from({ length: count }, (_, index) => (value >> (4 * (count - 1 - index))) & 15);

export const message = (command, body = []) => Buffer.from([0xff, ...nibbles(body.length + 1), command, ...body]);

export const textNibbles = (text) => [...Buffer.from(text)].flatMap((byte) => nibbles(byte, 2));

export const REPAINT = message(12);

export const box = (color, ...numbers) =>
  Buffer.concat([
    message(6, nibbles(color, 6)),
    message(
      8,
      numbers.flatMap((number) => nibbles(number)),
    ),
  ]);

/** A filled rectangle, shown. */
export const frame = (color, ...numbers) => Buffer.concat([box(color, ...numbers), REPAINT]);
