import type { Panel } from '../../extensions.ts';

export const panel: Panel = {
  id: 'keyboard',
  title: 'Keyboard',
  order: 70,
  load: async () => (await import('./KeyboardPanel.tsx')).KeyboardPanel,
};
