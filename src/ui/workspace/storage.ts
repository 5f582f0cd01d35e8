import { createStore, getMany, promisifyRequest } from 'idb-keyval';
import type { Workspace } from '../../worker/workspace.ts';

/** A shared link's workspace is kept apart from the visitor's own, so that opening one destroys nothing. */
export type Shelf = 'own' | 'shared';

export interface Kept {
  readonly workspace: Workspace;
  /** The link that this workspace came from, or was last shared as. */
  readonly link: string | undefined;
}

const STORAGE_VERSION = 1;
/** No dump is longer, so a larger file was dropped by mistake, and is not worth copying into storage. */
const MOST_ATTACHED_BYTES = 256 * 2 ** 20;

const store = createStore('qdss-workstation', 'workspace');

/** What this tab knows each key to hold, so that a keystroke does not write megabytes of streams again. */
const written = new Map<string, unknown>();

/** Another tab's save makes that knowledge stale, and would otherwise be mixed with this tab's next one. */
const tabs = new BroadcastChannel('qdss-workspace');
tabs.onmessage = () => written.clear();

function entriesOf(shelf: Shelf, { workspace, link }: Kept): [string, unknown][] {
  const { streams, console, ...rest } = workspace;
  return [
    [`${shelf}/settings`, { version: STORAGE_VERSION, link, rest }],
    [`${shelf}/streams`, streams],
    [`${shelf}/console`, typeof console === 'object' && console.contents.size > MOST_ATTACHED_BYTES ? '' : console],
  ];
}

export async function keep(shelf: Shelf, kept: Kept): Promise<void> {
  const changed = entriesOf(shelf, kept).filter(([key, value]) => written.get(key) !== value);
  for (const [key, value] of changed) written.set(key, value);
  tabs.postMessage(undefined);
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

type Stored = [
  settings: { version: number; link?: string; rest: Omit<Workspace, 'streams' | 'console'> } | undefined,
  streams: Workspace['streams'] | undefined,
  console: Workspace['console'] | undefined,
];

export async function recall(shelf: Shelf): Promise<Kept | undefined> {
  const keys = [`${shelf}/settings`, `${shelf}/streams`, `${shelf}/console`];
  const [settings, streams = [], console = ''] = (await getMany(keys, store)) as Stored;
  if (!settings) return undefined;
  if (settings.version !== STORAGE_VERSION) throw new Error('another version of this page has stored its work here');
  written.set(keys[1], streams).set(keys[2], console);
  return { workspace: { ...settings.rest, streams, console }, link: settings.link };
}
