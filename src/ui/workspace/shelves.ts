import { newId } from '../../worker/workspace.ts';
import { assumeWritten, drop, readAll, watchOtherTabs, write, type Kept } from './storage.ts';

// Which slot of the browser's storage is this tab's. Tabs share one until one of them writes it; the others then move.

/** A shared link's workspace is kept apart from the visitor's own, so that opening one destroys nothing. */
export type Shelf = 'own' | 'shared';

const SHELVES = ['own', 'shared'] as const;
/** Beyond this many slots for a shelf, the oldest are dropped. */
const MOST_SLOTS = 10;

const slots: Record<Shelf, string> = { own: rememberedSlot('own'), shared: rememberedSlot('shared') };

/** Session storage is a tab's own, and outlasts a reload. */
function rememberedSlot(shelf: Shelf): string {
  try {
    return sessionStorage.getItem(`qdss-${shelf}`) ?? '';
  } catch {
    return '';
  }
}

function takeSlot(shelf: Shelf, slot: string): void {
  slots[shelf] = slot;
  try {
    sessionStorage.setItem(`qdss-${shelf}`, slot);
  } catch {
    // A reload then opens what was changed last.
  }
}

export function keep(shelf: Shelf, kept: Kept): Promise<void> {
  return write(slots[shelf], kept);
}

/** What this tab had on each shelf, or for a new tab what was changed last. */
export async function recall(): Promise<Partial<Record<Shelf, Kept>>> {
  const all = await readAll();
  const recalled: Partial<Record<Shelf, Kept>> = {};
  for (const shelf of SHELVES) {
    const candidates = [...all.keys()].filter((slot) => slot.startsWith(shelf));
    const slot = all.has(slots[shelf]) ? slots[shelf] : (candidates.at(0) ?? shelf);
    takeSlot(shelf, slot);
    const kept = (recalled[shelf] = all.get(slot));
    if (kept) assumeWritten(slot, kept);
    await Promise.all(candidates.slice(MOST_SLOTS).map(async (old) => old === slot || drop(old)));
  }
  return recalled;
}

/** Moves the shelf that is in use when another tab takes its slot. The listener is to keep the work again. */
export function makeWayForOtherTabs(shelfInUse: () => Shelf | undefined, onMoved: () => void): void {
  watchOtherTabs((slot) => {
    const shelf = shelfInUse();
    if (!shelf || slot !== slots[shelf]) return;
    takeSlot(shelf, `${shelf}-${newId()}`);
    onMoved();
  });
}

/** Newest first. */
export async function keptByOtherTabs(): Promise<Kept[]> {
  return [...(await readAll())].flatMap(([slot, kept]) => (Object.values(slots).includes(slot) ? [] : kept));
}
