import type { Panel } from '../../extensions.ts';

export const panel: Panel = {
  id: 'colors',
  title: 'Colors',
  order: 30,
  load: async () => (await import('./ColorsPanel.tsx')).ColorsPanel,
};
