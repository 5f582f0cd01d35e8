import type { Feature } from '../../extensions.ts';
import { HeldNotice } from './HeldNotice.tsx';
import { LIST_KEYS } from './keys.ts';

export const feature: Feature = {
  name: 'Messages',
  status: HeldNotice,
  shortcuts: Object.values(LIST_KEYS).map((shortcut) => ({ group: 'In the message list', ...shortcut })),
};
