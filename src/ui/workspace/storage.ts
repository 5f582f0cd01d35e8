import { createStore, delMany, getMany, keys, promisifyRequest } from 'idb-keyval';
import type { Workspace } from '../../worker/workspace.ts';

export interface Kept {
  readonly workspace: Workspace;
  /** The link that this workspace came from, or was last shared as. */
  readonly link: string | undefined;
  /** As `Date.now` has it. */
  readonly changedAt: number;
}

interface Settings extends Partial<Omit<Kept, 'workspace'>> {
  readonly version: number;
  readonly rest: Omit<Workspace, 'streams' | 'console'>;
}

type Stored = [Settings | undefined, Workspace['streams'] | undefined, Workspace['console'] | undefined];

const STORAGE_VERSION = 1;
/** No dump is longer, so a larger file was dropped by mistake, and is not worth copying into storage. */
const MOST_ATTACHED_BYTES = 256 * 2 ** 20;

const store = createStore('qdss-workstation', 'workspace');

/** What this tab knows each key to hold, so that a keystroke does not write megabytes of streams again. */
const written = new Map<string, unknown>();

const tabs = new BroadcastChannel('qdss-workspace');

/** A slot is a name under which one workspace is stored, in three parts. */
function keysOf(slot: string): string[] {
  return ['settings', 'streams', 'console'].map((part) => `${slot}/${part}`);
}

/** Hears of each slot that another tab writes or drops. */
export function watchOtherTabs(listener: (slot: string) => void): void {
  tabs.onmessage = ({ data: slot }: MessageEvent<string>) => {
    for (const key of keysOf(slot)) written.delete(key);
    listener(slot);
  };
}

export async function write(slot: string, { workspace, ...about }: Kept): Promise<void> {
  const { streams, console, ...rest } = workspace;
  const isHuge = typeof console === 'object' && console.contents.size > MOST_ATTACHED_BYTES;
  const values: Stored = [{ version: STORAGE_VERSION, ...about, rest }, streams, isHuge ? '' : console];
  const changed = keysOf(slot)
    .map((key, index) => [key, values[index]] as const)
    .filter(([key, value]) => written.get(key) !== value);
  for (const [key, value] of changed) written.set(key, value);
  tabs.postMessage(slot);
  try {
    await store('readwrite', (objects) => {
      for (const [key, value] of changed) objects.put(value, key);
      // Left to itself it commits only after a round trip, which a reload would cut off.
      objects.transaction.commit();
      return promisifyRequest(objects.transaction);
    });
  } catch (error) {
    written.clear();
    throw error;
  }
}

async function read(slot: string): Promise<[string, Kept][]> {
  const parts = keysOf(slot);
  const [settings, streams = [], console = ''] = (await getMany(parts, store)) as Stored;
  if (!settings) return [];
  const { version, rest, link, changedAt = 0 } = settings;
  if (version !== STORAGE_VERSION) throw new Error('another version of this page has stored its work here');
  return [[slot, { workspace: { ...rest, streams, console }, link, changedAt }]];
}

/** Every slot, the one that was changed last first. */
export async function readAll(): Promise<Map<string, Kept>> {
  const slots = new Set((await keys<string>(store)).map((key) => key.split('/')[0]));
  const found = (await Promise.all([...slots].map(read))).flat();
  return new Map(found.sort(([, a], [, b]) => b.changedAt - a.changedAt));
}

/** Says that a slot holds what was just read from it, so that this need not be written again. */
export function assumeWritten(slot: string, { workspace }: Kept): void {
  const [, streams, console] = keysOf(slot);
  written.set(streams, workspace.streams).set(console, workspace.console);
}

export function drop(slot: string): Promise<void> {
  tabs.postMessage(slot);
  return delMany(keysOf(slot), store);
}
