import type { Panel } from '../../extensions.ts';

export const panel: Panel = {
  id: 'memory',
  title: 'Memory',
  order: 20,
  load: async () => (await import('./MemoryPanel.tsx')).MemoryPanel,
};
