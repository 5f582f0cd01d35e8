import { formatHex } from '../../src/core/dumps/index.ts';
import { ethernet, ipv4, tcp } from './packets.ts';

const digits = (value, radix, width) => value.toString(radix).padStart(width, '0');
const hex = (value, width = 2) => digits(value, 16, width);
const signed = (byte) => (byte << 24) >> 24;
const isPrintable = (byte) => byte >= 32 && byte < 127;
const shown = (row) => row.map((byte) => (isPrintable(byte) ? String.fromCharCode(byte) : '.')).join('');
const chunks = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) => [
    ...bytes.slice(index * size, (index + 1) * size),
  ]);
const lines = (bytes, size, print) =>
  chunks(bytes, size)
    .map((row, index) => `${print(row, index * size)}\n`)
    .join('');
const spaced = (row) => row.map((byte) => hex(byte)).join(' ');
const halves = (row) => `${spaced(row.slice(0, 8)).padEnd(23)}  ${spaced(row.slice(8)).padEnd(23)}`;
const groups = (row, size) =>
  chunks(row, size)
    .map((group) => spaced(group).replaceAll(' ', ''))
    .join(' ');
const words = (row, radix, width) =>
  chunks(row, 2)
    .map(([low, high = 0]) => digits(high * 256 + low, radix, width))
    .join(' ');
const escaped = (row, escape) =>
  row.map((byte) => (isPrintable(byte) ? String.fromCharCode(byte).replace(/['"\\]/, '\\$&') : escape(byte))).join('');

/** As od and hexdump print: a star for repeated rows, and the length at the end. */
function squeezed(bytes, offsetOf, print) {
  const rows = chunks(bytes, 16);
  const repeats = (index) => index > 0 && String(rows[index]) === String(rows[index - 1]);
  const printed = rows.map((row, index) => {
    if (!repeats(index)) return `${offsetOf(index * 16)} ${print(row)}\n`;
    return repeats(index - 1) ? '' : '*\n';
  });
  return `${printed.join('')}${offsetOf(bytes.length)}\n`;
}

const xxd = (columns, group) => (bytes) =>
  lines(
    bytes,
    columns,
    (row, offset) => `${hex(offset, 8)}: ${groups(row, group).padEnd(columns * 2 + columns / group)} ${shown(row)}`,
  );

function tcpdump(bytes) {
  const packets = chunks(bytes, 40).map((payload, index) => ethernet(ipv4(tcp({ sequence: index * 40, payload }))));
  const rowOf = (row, offset) =>
    `\t0x${hex(offset, 4)}:  ${groups(row, 2).padEnd(39)}  ${shown(row).replaceAll(' ', '.')}`;
  return packets
    .map((packet) => `10:00:00.000001 IP a.50000 > b.7777: Flags [P.]\n${lines(packet, 16, rowOf)}`)
    .join('');
}

/** By title: the form that must be detected, and a printer. */
export const PRINTERS = {
  formatHex: ['hex', formatHex],
  'xxd -p': ['hex', (bytes) => lines(bytes, 30, (row) => groups(row, 30))],
  '0x and commas': ['hex', (bytes) => lines(bytes, 12, (row) => row.map((byte) => `0x${hex(byte)},`).join(' '))],
  'unpadded hex': ['hex', (bytes) => lines(bytes, 20, (row) => row.map((byte) => hex(byte, 1)).join(' '))],
  'sign-extended hex': [
    'hex',
    (bytes) => lines(bytes, 20, (row) => row.map((byte) => hex(signed(byte) >>> 0)).join(' ')),
  ],
  colons: ['hex', (bytes) => `${spaced([...bytes]).replaceAll(' ', ':')}\n`],
  log: [
    'hex',
    (bytes) => lines(bytes, 9, (row) => `2026-01-05 10:15:00,123 DEBUG sent ${row.length} bytes: ${spaced(row)}`),
  ],
  'short offsets': ['hex', (bytes) => lines(bytes, 4, (row, offset) => `${hex(offset)}  ${spaced(row)}`)],
  decimal: ['decimal', (bytes) => lines(bytes, 20, (row) => row.join(' '))],
  'Java arrays': ['decimal', (bytes) => lines(bytes, 20, (row) => `[${row.map(signed).join(', ')}]`)],
  octal: ['octal', (bytes) => lines(bytes, 16, (row) => row.map((byte) => ` ${digits(byte, 8, 3)}`).join(''))],
  binary: ['binary', (bytes) => lines(bytes, 8, (row) => row.map((byte) => digits(byte, 2, 8)).join(' '))],
  'C array': [
    'array',
    (bytes) =>
      `char m[${bytes.length}] = {\n${lines(bytes, 12, (row) => `  ${row.map((byte) => `0x${hex(byte)},`).join(' ')}`)}};\n`,
  ],
  'Python bytes': ['string', (bytes) => lines(bytes, 50, (row) => `b'${escaped(row, (byte) => `\\x${hex(byte)}`)}'`)],
  base64: ['base64', (bytes) => lines(bytes, 57, (row) => Buffer.from(row).toString('base64'))],
  xxd: ['table', xxd(16, 2)],
  'xxd -g1 -c8': ['table', xxd(8, 1)],
  'hexdump -C': [
    'table',
    (bytes) =>
      squeezed(
        bytes,
        (offset) => hex(offset, 8),
        (row) => ` ${halves(row)}  |${shown(row)}|`,
      ),
  ],
  hexdump: [
    'table',
    (bytes) =>
      squeezed(
        bytes,
        (offset) => hex(offset, 7),
        (row) => words(row, 16, 4).padEnd(39),
      ),
  ],
  od: [
    'table',
    (bytes) =>
      squeezed(
        bytes,
        (offset) => digits(offset, 8, 7),
        (row) => words(row, 8, 6),
      ),
  ],
  'od -Ad -tu1': [
    'table',
    (bytes) =>
      squeezed(
        bytes,
        (offset) => digits(offset, 10, 7),
        (row) => row.map((byte) => String(byte).padStart(3)).join(' '),
      ),
  ],
  hexyl: [
    'hexyl',
    (bytes) =>
      lines(
        bytes,
        16,
        (row, offset) =>
          `│${hex(offset, 8)}│ ${spaced(row.slice(0, 8)).padEnd(23)} ┊ ${spaced(row.slice(8)).padEnd(23)} │${shown(row.slice(0, 8)).padEnd(8)}┊${shown(row.slice(8)).padEnd(8)}│`,
      ),
  ],
  gdb: [
    'gdb',
    (bytes) =>
      lines(
        bytes,
        8,
        (row, offset) =>
          `0x${hex(0x7fffffffe000 + offset)} <m+${offset}>:\t${row.map((byte) => `0x${hex(byte)}`).join('\t')}`,
      ),
  ],
  strace: [
    'strace',
    (bytes) =>
      lines(
        bytes,
        30,
        (row) => `write(3, "${escaped(row, (byte) => `\\${digits(byte, 8, 3)}`)}", ${row.length}) = ${row.length}`,
      ),
  ],
  'followed stream': [
    'follow',
    (bytes) =>
      `Follow: tcp,hex\n\t00000000  ff 00  ..\n${lines(bytes, 16, (row, offset) => `${hex(offset, 8)}  ${halves(row)}  ${shown(row.slice(0, 8))} ${shown(row.slice(8))}`)}`,
  ],
  tcpdump: ['tcpdump', tcpdump],
};

/** What pasting does to a text. */
export const PASTINGS = {
  none: (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'mail quoting': (text) => `On Monday, Ann wrote:\n${text.replace(/^(?=.)/gm, '> ')}`,
  'code fence': (text) => `Here it is:\n\`\`\`text\n${text}\`\`\`\nThanks\n`,
  prompt: (text) => `ann@box:~$ ./dump 00 01 02\n${text}ann@box:~$ `,
  'byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 big-endian with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
};
