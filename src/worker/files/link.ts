import { deflateSync, Inflate } from 'fflate';
import type { Workspace } from '../workspace.ts';
import { fromBase64, toBase64 } from './base64.ts';
import { readWorkspace, WorkspaceError, writeWorkspace } from './workspace-file.ts';

/** Well within what every browser's address bar takes. */
export const MAX_LINK_LENGTH = 32_000;
export const MAX_UNPACKED_LINK_BYTES = 8 * 2 ** 20;
/** Deflate expands at most about a thousandfold, so the limit is overshot by a megabyte at worst. */
const UNPACKING_STEP = 1024;

/** The workspace file, deflated, in base64url. Undefined if that is too long for a link. */
export async function packLink(workspace: Workspace): Promise<string | undefined> {
  if (workspace.streams.some(({ bytes }) => bytes.size > MAX_UNPACKED_LINK_BYTES)) return undefined;
  const file = await writeWorkspace(workspace);
  if (file.size > MAX_UNPACKED_LINK_BYTES) return undefined;
  const packed = toBase64(deflateSync(new Uint8Array(await file.arrayBuffer()), { level: 9 }));
  const link = packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return link.length <= MAX_LINK_LENGTH ? link : undefined;
}

export async function unpackLink(link: string): Promise<Workspace> {
  if (link.length > MAX_LINK_LENGTH) {
    throw new WorkspaceError(`it is longer than the ${MAX_LINK_LENGTH.toLocaleString('en-US')} characters of a link`);
  }
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const inflate = new Inflate((part) => {
    size += part.length;
    parts.push(part.slice());
  });
  try {
    const packed = fromBase64(link.replaceAll('-', '+').replaceAll('_', '/'));
    for (let at = 0; at < packed.length && size <= MAX_UNPACKED_LINK_BYTES; at += UNPACKING_STEP) {
      inflate.push(packed.subarray(at, at + UNPACKING_STEP), at + UNPACKING_STEP >= packed.length);
    }
  } catch {
    throw new WorkspaceError('it is damaged, or was cut short on its way here');
  }
  if (size > MAX_UNPACKED_LINK_BYTES) {
    throw new WorkspaceError(`it unpacks to more than the ${MAX_UNPACKED_LINK_BYTES / 2 ** 20} MiB of a link`);
  }
  return readWorkspace(new Blob(parts));
}
