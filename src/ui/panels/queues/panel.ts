import type { Panel } from '../../extensions.ts';

export const panel: Panel = {
  id: 'queues',
  title: 'Queues',
  order: 50,
  load: async () => (await import('./QueuesPanel.tsx')).QueuesPanel,
};
