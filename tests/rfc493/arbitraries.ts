import fc from 'fast-check';
import { clausesOf, CODE, COMMANDS } from '../../src/core/protocols/rfc493/commands.ts';
import { asCarried } from '../../src/core/protocols/rfc493/numbers.ts';

export const latin1 = fc
  .oneof(fc.uint8Array({ maxLength: 8 }), fc.uint8Array({ minLength: 120, maxLength: 140 }))
  .map((bytes) => String.fromCharCode(...bytes));

const identifier = fc.oneof({ weight: 9, arbitrary: fc.constantFrom('A', 'B', 'AT', '12') }, latin1);
const word = fc.integer({ min: -(2 ** 31), max: 2 ** 31 - 1 }).map((value) => value / 2 ** 31);

function number(form, dataLength) {
  const exponent = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -90, max: 126 }));
  const raw = form === 'floating' ? fc.tuple(word, exponent).map(([value, power]) => value * 2 ** power) : word;
  return raw.map((value) => asCarried(value, form, dataLength));
}

function tail(code, dataLength) {
  const clauses = clausesOf(code).map(({ name, form, parts }) => {
    const one = form === 'identifier' ? identifier : number(form, dataLength);
    return [name, parts.length === 1 ? one : fc.tuple(...parts.map(() => one))];
  });
  return fc.record(Object.fromEntries(clauses), { requiredKeys: [] });
}

function argument(code, { name, form }, dataLength) {
  if (form === 'tail') return tail(code, dataLength);
  if (form === 'header') {
    return fc.constantFrom(
      { simple: true, full: true },
      { simple: true, full: false },
      { simple: false, full: true },
      { simple: true, full: false, header: [0x81, 7] },
      { simple: false, full: false, header: [] },
    );
  }
  const forms = { value: fc.nat(255), string: latin1, identifier };
  return (forms[form] ?? number('fraction', dataLength)).map((value) => ({ [name]: value }));
}

function command(dataLength) {
  const types = COMMANDS.filter(({ code }) => code !== CODE.SETDLN);
  return fc.oneof(
    ...types.map(({ name, code, parameters }) =>
      fc
        .tuple(...parameters.map((parameter) => argument(code, parameter, dataLength)))
        .map((parts) => ({ command: name, args: Object.assign({}, ...parts) })),
    ),
  );
}

/** Any commands at every data length, whose numbers travel exactly. Many break the RFC's rules. */
export const commands = fc
  .array(
    fc.oneof(
      ...[1, 2, 3, 4].map((length) =>
        fc.array(command(length), { maxLength: 12 }).map((run) => [{ command: 'SETDLN', args: { length } }, ...run]),
      ),
    ),
    { maxLength: 4 },
  )
  .map((runs) => runs.flat());

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 6 });

export function chunksOf(bytes, sizes) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

/** Copies of `items` with a few elements replaced, dropped or added. */
export function mutated(items, element) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(element, { maxLength: 2 }));
  return fc.tuple(items, fc.array(edit, { minLength: 1, maxLength: 4 })).map(([original, edits]) => {
    const copy = [...original];
    for (const [at, removed, added] of edits) copy.splice(at % (copy.length + 1), removed, ...added);
    return copy;
  });
}
