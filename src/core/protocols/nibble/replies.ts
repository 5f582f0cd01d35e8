import type { Dissection } from '../messages.ts';
import { dissectWith } from './dissect.ts';
import { encodeWith } from './encode.ts';
import { HEADER_SIZE, layout, type Layout, type Parameter } from './framing.ts';

export type MouseAction = 'MOUSE_PRESS' | 'MOUSE_RELEASE' | 'MOUSE_CLICK';

const POINTER: readonly Parameter[] = [
  { name: 'button', kind: 'unsigned', nibbles: 1 },
  { name: 'x', kind: 'signed', nibbles: 4 },
  { name: 'y', kind: 'signed', nibbles: 4 },
];

/** What the server sends to its client. The names are our own. */
export const NIBBLE_REPLIES: readonly Layout[] = [
  layout(1, 'MOUSE_PRESS', POINTER, 'A button went down'),
  layout(2, 'MOUSE_RELEASE', POINTER, 'A button came up'),
  layout(3, 'MOUSE_CLICK', POINTER, 'Follows a release where the pointer has not moved'),
  layout(10, 'FILE_PATH', [{ name: 'path', kind: 'text', nibbles: 2 }], 'Answers REQUEST_FILE with an absolute path'),
];

/** Buttons are 1 left, 2 middle and 3 right. The place is on the canvas, y down, and may lie outside it. */
export function encodeMouseReply(action: MouseAction, button: number, x: number, y: number): Uint8Array {
  return encodeWith(NIBBLE_REPLIES, [{ command: action, args: { button, x, y } }]);
}

/** The path goes as UTF-8, the bytes that the client must hand to its system. Throws an `EncodingError` if too long. */
export function encodeFileReply(path: string): Uint8Array {
  const escaped = encodeURIComponent(path.replace(/\p{Surrogate}/gu, '\ufffd'));
  const bytes = escaped.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return encodeWith(NIBBLE_REPLIES, [{ command: 'FILE_PATH', args: { path: bytes } }]);
}

/** Takes apart one whole reply. */
export function dissectReply(message: Uint8Array): Dissection {
  const reply = NIBBLE_REPLIES.find(({ code }) => code === message[HEADER_SIZE]);
  if (!reply) throw new RangeError(`The nibble protocol has no reply ${message[HEADER_SIZE]}.`);
  return dissectWith(reply, message);
}
