import { Rfc493Decoder } from '../../src/core/protocols/rfc493/decoder.ts';
import { dissect } from '../../src/core/protocols/rfc493/dissect.ts';

export function hex(text) {
  return Uint8Array.from(text.match(/\w\w/g), (pair: string) => parseInt(pair, 16));
}

export function decode(bytes, { chunks = [bytes], codes = undefined } = {}) {
  const messages = [];
  const problems = [];
  const listener = {
    message: (offset, length, code, context) => {
      messages.push({ offset, length, context, ...dissect(bytes.subarray(offset, offset + length), code, context) });
    },
    problem: (problem) => problems.push(problem),
  };
  const decoder = new Rfc493Decoder(listener, codes);
  for (const chunk of chunks) decoder.push(chunk);
  problems.push(...decoder.looseEnds());
  return { messages, problems, commands: messages.map(({ command, args }) => ({ command, args })) };
}
