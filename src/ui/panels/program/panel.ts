import type { Panel } from '../../extensions.ts';

export const panel: Panel = {
  id: 'program',
  title: 'Program',
  order: 80,
  load: async () => (await import('./ProgramPanel.tsx')).ProgramPanel,
};
