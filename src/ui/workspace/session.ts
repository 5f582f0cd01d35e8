import { create } from 'zustand';
import { EMPTY_WORKSPACE, type Workspace } from '../../worker/workspace.ts';
import { showWelcome } from '../console/examples.ts';
import { holdsUnsent } from '../console/source.ts';
import { messageOf } from '../kit/format.ts';
import { attempt, dismiss, notify, reportFailure } from '../kit/notices.ts';
import { askFiles } from '../machine/files.ts';
import { endLoan, ownWorkspace } from '../stores/loan.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { replaceWorkspace, restoreWorkspace, saveWorkspaceFile } from './file.ts';
import { keep, makeWayForOtherTabs, recall, type Shelf } from './shelves.ts';
import type { Kept } from './storage.ts';

interface Session {
  /** Where changes are kept; undefined while a workspace is being loaded, or if storage cannot be read. */
  readonly shelf: Shelf | undefined;
  readonly link: string | undefined;
  readonly keepingFails: boolean;
}

export const useSession = create<Session>(() => ({ shelf: undefined, link: undefined, keepingFails: false }));

const LINK_PARAMETER = 'workspace';
const STORAGE_NOTICE = 'storage';

/** When the open workspace was last changed, here or before it was recalled. */
let changedAt = 0;

function linkInAddress(): string | undefined {
  return new URLSearchParams(location.hash.slice(1)).get(LINK_PARAMETER) ?? undefined;
}

/** Puts a link in the address bar, or takes it out. */
export function setLink(link: string | undefined): void {
  useSession.setState({ link });
  if (link === linkInAddress()) return;
  history.replaceState(null, '', link ? `#${LINK_PARAMETER}=${link}` : location.pathname + location.search);
}

export function holdsWork(workspace: Workspace): boolean {
  const { streams, program, codes, tables } = workspace;
  const hasTables = codes !== undefined || Object.values(tables).some(Boolean);
  return streams.some(({ example }) => !example) || holdsUnsent(workspace) || Boolean(program) || hasTables;
}

function reportStorageFailure(error: unknown): void {
  if (useSession.getState().keepingFails) return;
  useSession.setState({ keepingFails: true });
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  notify({
    key: STORAGE_NOTICE,
    severity: 'warning',
    text: `The browser's storage ${isFull ? 'is full' : `cannot be used (${messageOf(error)})`}, so a reload would lose your changes.`,
    action: { label: 'Save a file', run: saveWorkspaceFile },
  });
}

export async function keepNow(): Promise<void> {
  const { shelf, link } = useSession.getState();
  if (!shelf) return;
  try {
    await keep(shelf, { workspace: ownWorkspace(), link, changedAt });
    useSession.setState({ keepingFails: false });
    dismiss(STORAGE_NOTICE);
  } catch (error) {
    reportStorageFailure(error);
  }
}

async function unpack(link: string): Promise<Workspace | undefined> {
  try {
    const workspace = await askFiles((files) => files.unpackLink(link), 'Reading the link');
    return { ...workspace, programNotes: workspace.program ? { origin: 'a link' } : undefined };
  } catch (error) {
    notify({ severity: 'error', text: `The link was not opened: ${messageOf(error)}. Your own work is untouched.` });
    return undefined;
  }
}

type Chosen = Kept & { readonly shelf: Shelf };

function ownOrEmpty(own: Kept | undefined): Chosen {
  return { workspace: EMPTY_WORKSPACE, changedAt: 0, ...own, shelf: 'own', link: undefined };
}

/** What the address asks for: the visitor's own work, or a link's with any changes that were made to it here. */
async function choose(own: Kept | undefined, shared: Kept | undefined): Promise<Chosen | undefined> {
  const link = linkInAddress();
  if (link === undefined || link === own?.link) return { ...ownOrEmpty(own), link };
  if (link === shared?.link) return { shelf: 'shared', ...shared };
  const workspace = await unpack(link);
  return (
    workspace && { shelf: own && holdsWork(own.workspace) ? 'shared' : 'own', workspace, link, changedAt: Date.now() }
  );
}

async function load(isFirst: boolean): Promise<void> {
  const stored = await recall().catch(reportStorageFailure);
  const { own, shared } = stored ?? {};
  const chosen = await choose(own, shared);
  if (!chosen && !isFirst) return setLink(useSession.getState().link);
  const { shelf, workspace, link, changedAt: lastChange } = chosen ?? ownOrEmpty(own);
  useSession.setState({ shelf: undefined });
  endLoan();
  // Without storage, what is open is nowhere else, so it must be possible to get it back.
  if (stored || isFirst) useWorkspace.setState(workspace);
  else replaceWorkspace(workspace, 'Opened the link.');
  const isBare = workspace.streams.length === 0 && !holdsUnsent(workspace) && workspace.machine !== 'qvss';
  if (isBare) await showWelcome().catch(reportFailure);
  changedAt = lastChange;
  useSession.setState({ shelf: stored ? shelf : undefined });
  setLink(link);
  if (link !== undefined) await keepNow();
}

export function returnToOwnWork(): Promise<void> {
  setLink(undefined);
  return load(false);
}

/** Makes the shared workspace that is open the visitor's own. */
export async function adoptSharedWork(): Promise<void> {
  const { own } = await recall();
  changedAt = Date.now();
  useSession.setState({ shelf: 'own' });
  await keepNow();
  const action = own && { label: 'Undo', run: () => restoreWorkspace(own.workspace) };
  notify({ text: 'This workspace has replaced your own.', action });
}

/** Opens what was kept or linked to, and from then on keeps every change as it is made. */
export async function startSession(): Promise<void> {
  await load(true);
  useWorkspace.subscribe(() => {
    // A link to the visitor's own work goes stale with the first change.
    if (useSession.getState().shelf === 'own') setLink(undefined);
    changedAt = Date.now();
    void keepNow();
  });
  makeWayForOtherTabs(
    () => useSession.getState().shelf,
    () => holdsWork(ownWorkspace()) && void keepNow(),
  );
  addEventListener('hashchange', () => {
    const link = linkInAddress();
    if (link !== undefined && link !== useSession.getState().link) attempt(() => load(false));
  });
}
