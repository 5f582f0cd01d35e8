const number = (value, size, littleEndian = false) => {
  const bytes = Array.from({ length: size }, (_, index) => (value >>> (8 * index)) & 255);
  return littleEndian ? bytes : bytes.reverse();
};
const zeros = (count) => new Array(count).fill(0);

export const [FIN, SYN, ACK] = [1, 2, 16];

export function tcp({ sequence, payload = [], flags = ACK, acknowledgment = 0, from = 50000, to = 7777 }) {
  return [
    ...number(from, 2),
    ...number(to, 2),
    ...number(sequence, 4),
    ...number(acknowledgment, 4),
    0x50,
    flags,
    ...zeros(6),
    ...payload,
  ];
}

const LOOPBACK_4 = [127, 0, 0, 1];
const LOOPBACK_6 = [...zeros(15), 1];
export const ipv4 = (segment) => [
  0x45,
  0,
  ...number(20 + segment.length, 2),
  0,
  0,
  0x40,
  0,
  64,
  6,
  0,
  0,
  ...LOOPBACK_4,
  ...LOOPBACK_4,
  ...segment,
];
export const ipv6 = (segment) => [
  0x60,
  0,
  0,
  0,
  ...number(segment.length, 2),
  6,
  64,
  ...LOOPBACK_6,
  ...LOOPBACK_6,
  ...segment,
];

const etherType = (packet) => (packet[0] === 0x45 ? [0x08, 0x00] : [0x86, 0xdd]);
export const ethernet = (packet) => [
  ...zeros(12),
  ...etherType(packet),
  ...packet,
  ...zeros(Math.max(0, 46 - packet.length)),
];

/** By title: the link type, and what wraps an IP packet in a frame. */
export const LINKS = {
  Ethernet: [1, ethernet],
  VLAN: [1, (packet) => [...zeros(12), 0x81, 0, 0, 7, ...etherType(packet), ...packet]],
  'Linux cooked': [113, (packet) => [...zeros(14), ...etherType(packet), ...packet]],
  'Linux cooked, version 2': [276, (packet) => [...etherType(packet), ...zeros(18), ...packet]],
  loopback: [0, (packet) => [2, 0, 0, 0, ...packet]],
  raw: [101, (packet) => packet],
};

export function pcap(frames, { linkType = 1, littleEndian = true, nanoseconds = false } = {}) {
  const long = (value) => number(value, 4, littleEndian);
  const header = [...long(nanoseconds ? 0xa1b23c4d : 0xa1b2c3d4), ...zeros(12), ...long(65535), ...long(linkType)];
  return Uint8Array.from([
    ...header,
    ...frames.flatMap((frame) => [...zeros(8), ...long(frame.length), ...long(frame.length), ...frame]),
  ]);
}

export function pcapng(frames, { linkType = 1, littleEndian = true } = {}) {
  const long = (value) => number(value, 4, littleEndian);
  const block = (type, body) => {
    const padded = [...body, ...zeros(-body.length & 3)];
    return [...long(type), ...long(padded.length + 12), ...padded, ...long(padded.length + 12)];
  };
  return Uint8Array.from([
    ...block(0x0a0d0d0a, [...long(0x1a2b3c4d), ...zeros(12)]),
    ...block(1, [...number(linkType, 2, littleEndian), ...zeros(6)]),
    ...frames.flatMap((frame) => block(6, [...zeros(12), ...long(frame.length), ...long(frame.length), ...frame])),
  ]);
}
