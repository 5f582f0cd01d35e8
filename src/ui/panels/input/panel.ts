import type { Panel } from '../../extensions.ts';

export const panel: Panel = {
  id: 'input',
  title: 'Input',
  order: 60,
  load: async () => (await import('./InputPanel.tsx')).InputPanel,
};
