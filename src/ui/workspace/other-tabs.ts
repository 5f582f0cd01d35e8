import type { Workspace } from '../../worker/workspace.ts';
import { holdsUnsent } from '../console/source.ts';
import { counted } from '../kit/format.ts';
import type { MenuSection } from '../kit/Menu.tsx';
import { replaceWorkspace } from './file.ts';
import { holdsWork } from './session.ts';
import { keptByOtherTabs } from './shelves.ts';

function describe(workspace: Workspace): string {
  const own = workspace.streams.filter(({ example }) => !example);
  const parts = [
    own.length > 2 ? counted(own.length, 'stream') : own.map(({ title }) => title),
    holdsUnsent(workspace) ? 'unsent text' : [],
    workspace.program ? 'a program' : [],
  ];
  return parts.flat().join(', ') || 'edited tables';
}

/** For the File menu: what other tabs hold, or held when they were closed. */
export async function otherTabsSection(): Promise<MenuSection> {
  // Storage that cannot be read has been reported already.
  const others = await keptByOtherTabs().catch(() => []);
  return {
    title: 'Work from other tabs',
    items: others
      .filter(({ workspace }) => holdsWork(workspace))
      .map(({ workspace, changedAt }) => ({
        label: new Date(changedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
        detail: describe(workspace),
        run: () => replaceWorkspace(workspace, 'Opened the work of another tab.'),
      })),
  };
}
