import type { Feature } from '../extensions.ts';
import { showHelp, ThemeAndHelp } from './ThemeAndHelp.tsx';

function focusTabs(): void {
  document.querySelector<HTMLElement>('[role="tab"][aria-selected="true"]')?.focus();
}

export const feature: Feature = {
  name: 'Help',
  order: 100,
  toolbar: ThemeAndHelp,
  shortcuts: [
    { group: 'Page', keys: 'Alt+P', does: 'Go to the panels; arrow keys choose one', run: focusTabs },
    { group: 'Page', keys: '?', does: 'Show this sheet', run: showHelp },
  ],
};
