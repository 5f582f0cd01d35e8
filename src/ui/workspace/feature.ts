import { EMPTY_WORKSPACE } from '../../worker/workspace.ts';
import type { Feature } from '../extensions.ts';
import { replaceWorkspace, saveWorkspaceFile } from './file.ts';
import { KeepingStatus, ShareAndSave, VisitBanner } from './WorkspaceControls.tsx';

export const feature: Feature = {
  name: 'The workspace',
  order: 90,
  toolbar: ShareAndSave,
  strip: VisitBanner,
  status: KeepingStatus,
  fileMenu: async () => [
    {
      items: [
        { label: 'Save the workspace', run: saveWorkspaceFile },
        { label: 'Clear the workspace', run: () => replaceWorkspace(EMPTY_WORKSPACE, 'Cleared the workspace.') },
      ],
    },
    (await import('./exports.ts')).exportSection(),
    await (await import('./other-tabs.ts')).otherTabsSection(),
  ],
  shortcuts: [{ group: 'Page', keys: 'Ctrl+S', does: 'Save the workspace as a file', run: saveWorkspaceFile }],
};
