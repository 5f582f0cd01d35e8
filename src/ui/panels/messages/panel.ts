import type { Panel } from '../../extensions.ts';

export const panel: Panel = {
  id: 'messages',
  title: 'Messages',
  order: 10,
  load: async () => (await import('./MessagesPanel.tsx')).MessagesPanel,
};
