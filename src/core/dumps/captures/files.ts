import { Refusal } from '../errors.ts';

/** A captured frame: its link type, and where it lies in the capture's bytes. */
export interface Frame {
  readonly linkType: number;
  readonly start: number;
  readonly end: number;
}

const PCAP_MAGICS = [0xa1b2c3d4, 0xa1b23c4d];
const PCAP_HEADER_LENGTH = 24;
const RECORD_HEADER_LENGTH = 16;
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const Block = { section: 0x0a0d0d0a, interface: 1, obsoletePacket: 2, simplePacket: 3, enhancedPacket: 6 } as const;
const GZIP_MAGIC = [0x1f, 0x8b, 0x08];
const CUT_SHORT = 'the capture file is cut short or damaged';

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function isCapture(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  return [true, false].some(
    (littleEndian) =>
      (bytes.length >= 4 && PCAP_MAGICS.includes(view.getUint32(0, littleEndian))) ||
      (bytes.length >= 12 &&
        view.getUint32(0) === Block.section &&
        view.getUint32(8, littleEndian) === BYTE_ORDER_MAGIC),
  );
}

/** Wireshark can save a capture so. */
export function isCompressed(bytes: Uint8Array): boolean {
  return GZIP_MAGIC.every((byte, index) => bytes[index] === byte);
}

/** The frames of a pcap or pcapng file. */
export function framesOf(bytes: Uint8Array): Frame[] {
  if (isCompressed(bytes)) throw new Refusal(0, 'the file is compressed; unpack it with gunzip');
  if (!isCapture(bytes)) throw new Refusal(0, 'this is neither a pcap nor a pcapng file');
  const view = viewOf(bytes);
  return view.getUint32(0) === Block.section ? pcapngFrames(view) : pcapFrames(view);
}

function pcapFrames(view: DataView): Frame[] {
  if (view.byteLength < PCAP_HEADER_LENGTH) throw new Refusal(0, `${CUT_SHORT} in its header`);
  const littleEndian = PCAP_MAGICS.includes(view.getUint32(0, true));
  const linkType = view.getUint32(20, littleEndian) & 0xffff;
  const frames: Frame[] = [];
  for (let record = PCAP_HEADER_LENGTH; record < view.byteLength;) {
    const start = record + RECORD_HEADER_LENGTH;
    const end = start > view.byteLength ? Infinity : start + view.getUint32(record + 8, littleEndian);
    if (end > view.byteLength) throw new Refusal(record, `${CUT_SHORT} in packet ${frames.length + 1}`);
    frames.push({ linkType, start, end });
    record = end;
  }
  return frames;
}

function pcapngFrames(view: DataView): Frame[] {
  const frames: Frame[] = [];
  let linkTypes: number[] = [];
  let littleEndian = true;
  const long = (offset: number): number => view.getUint32(offset, littleEndian);
  for (let block = 0; block < view.byteLength;) {
    const demand = (holds: boolean): void => {
      if (!holds) throw new Refusal(block, `${CUT_SHORT} after ${frames.length} of its packets`);
    };
    demand(block + 12 <= view.byteLength);
    const type = long(block);
    if (type === Block.section) {
      littleEndian = view.getUint32(block + 8, true) === BYTE_ORDER_MAGIC;
      linkTypes = [];
    }
    const length = long(block + 4);
    const end = block + length - 4;
    demand(length >= 12 && end + 4 <= view.byteLength && long(end) === length);
    if (type === Block.interface) linkTypes.push(view.getUint16(block + 8, littleEndian));
    else if (type === Block.simplePacket) {
      demand(length >= 16 && linkTypes.length > 0);
      frames.push({ linkType: linkTypes[0], start: block + 12, end: Math.min(end, block + 12 + long(block + 8)) });
    } else if (type === Block.enhancedPacket || type === Block.obsoletePacket) {
      const start = block + 28;
      const source = type === Block.enhancedPacket ? long(block + 8) : view.getUint16(block + 8, littleEndian);
      demand(start <= end && start + long(block + 20) <= end && source < linkTypes.length);
      frames.push({ linkType: linkTypes[source], start, end: start + long(block + 20) });
    }
    block += length;
  }
  return frames;
}
