import { MAX_STREAMS, type Workspace } from '../../worker/workspace.ts';
import { download } from '../kit/files.ts';
import { messageOf } from '../kit/format.ts';
import { isAbort, notify } from '../kit/notices.ts';
import { askFiles } from '../machine/files.ts';
import { query, service } from '../machine/services.ts';
import { currentStream } from '../stores/current-stream.ts';
import { endLoan, ownWorkspace } from '../stores/loan.ts';
import { useStatus } from '../stores/status.ts';
import { useWorkspace } from '../stores/workspace.ts';

/** Turns a refusal's bare cause into a whole message. */
export function explained(outcome: string): (error: unknown) => never {
  return (error) => {
    throw isAbort(error) ? error : new Error(`${outcome}: ${messageOf(error)}.`);
  };
}

/** Says so in a notice, from which it can be undone. */
export function replaceWorkspace(workspace: Workspace, text: string): void {
  endLoan();
  const before = useWorkspace.getState();
  useWorkspace.setState(workspace);
  notify({ key: 'workspace', text, action: { label: 'Undo', run: () => restoreWorkspace(before) } });
}

export function restoreWorkspace(workspace: Workspace): void {
  endLoan();
  useWorkspace.setState(workspace);
}

export async function openWorkspaceFile(file: File): Promise<void> {
  const workspace = await askFiles((files) => files.readWorkspace(file), `Reading ${file.name}`).catch(
    explained(`${file.name} was not opened, and nothing has changed`),
  );
  const programNotes = workspace.program ? { origin: `the file ${file.name}` } : undefined;
  replaceWorkspace({ ...workspace, programNotes }, `Opened the workspace ${file.name}.`);
  await service('machine').giveBack();
}

/** The inputs, and with them the current stream if it came from a connection. */
export async function workspaceToPassOn(): Promise<Workspace> {
  const workspace = ownWorkspace();
  const stream = useStatus.getState().borrower === undefined ? currentStream() : undefined;
  if (!stream || workspace.streams.some(({ id }) => id === stream.id)) return workspace;
  const { id, title, protocol, counts } = stream;
  const isFull = workspace.streams.length >= MAX_STREAMS;
  if (isFull || counts.forgotten > 0) {
    const cause = isFull ? `a workspace holds ${MAX_STREAMS} streams` : 'its beginning is no longer kept';
    notify({ severity: 'warning', text: `${title} is left out, as ${cause}.` });
    return workspace;
  }
  const bytes = await query('machine').streamBytes(id);
  return { ...workspace, streams: [...workspace.streams, { id, title, protocol, bytes }] };
}

export async function saveWorkspaceFile(): Promise<void> {
  const workspace = await workspaceToPassOn();
  const file = await askFiles((files) => files.writeWorkspace(workspace), 'Writing the workspace').catch(
    explained('The workspace was not saved'),
  );
  download('workspace.qdss.json', file);
}
