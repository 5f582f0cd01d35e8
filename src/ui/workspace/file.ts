import type { Workspace } from '../../worker/workspace.ts';
import { download } from '../kit/files.ts';
import { messageOf } from '../kit/format.ts';
import { isAbort, notify } from '../kit/notices.ts';
import { askFiles } from '../machine/files.ts';
import { service } from '../machine/services.ts';
import { useWorkspace } from '../stores/workspace.ts';

/** Turns a refusal's bare cause into a whole message. */
export function explained(outcome: string): (error: unknown) => never {
  return (error) => {
    throw isAbort(error) ? error : new Error(`${outcome}: ${messageOf(error)}.`);
  };
}

/** Says so in a notice, from which it can be undone. */
export function replaceWorkspace(workspace: Workspace, text: string): void {
  const before = useWorkspace.getState();
  useWorkspace.setState(workspace);
  notify({ key: 'workspace', text, action: { label: 'Undo', run: () => useWorkspace.setState(before) } });
}

export async function openWorkspaceFile(file: File): Promise<void> {
  const workspace = await askFiles((files) => files.readWorkspace(file), `Reading ${file.name}`).catch(
    explained(`${file.name} was not opened, and nothing has changed`),
  );
  replaceWorkspace(workspace, `Opened the workspace ${file.name}.`);
  await service('machine').giveBack();
}

export async function saveWorkspaceFile(): Promise<void> {
  const file = await askFiles((files) => files.writeWorkspace(useWorkspace.getState()), 'Writing the workspace').catch(
    explained('The workspace was not saved'),
  );
  download('workspace.qdss.json', file);
}
