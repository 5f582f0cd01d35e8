import type { Panel } from '../../extensions.ts';

export const panel: Panel = {
  id: 'viewports',
  title: 'Viewports',
  order: 40,
  load: async () => (await import('./ViewportsPanel.tsx')).ViewportsPanel,
};
