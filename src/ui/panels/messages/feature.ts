import type { Feature } from '../../extensions.ts';
import { LIST_KEYS } from './keys.ts';

export const feature: Feature = {
  name: 'Messages',
  shortcuts: Object.values(LIST_KEYS).map((shortcut) => ({ group: 'In the message list', ...shortcut })),
};
