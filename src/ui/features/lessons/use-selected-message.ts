import { useEffect } from 'react';
import { select, useSelection } from '../../stores/selection.ts';
import { useStatus } from '../../stores/status.ts';
import type { Place } from './store.ts';

/** Messages loads on demand and then waits for the worker, and hears only of selections made after that. */
const RETRY_MILLISECONDS = 120;

/** Returns whether Messages has taken the selection up. */
function offer(stream: string, offset: number): boolean {
  if (!useStatus.getState().streams.some(({ id }) => id === stream)) return false;
  const { selection } = useSelection.getState();
  if (selection?.stream === stream && selection.origin === 'messages') return true;
  select({ stream, offset, length: 1, origin: 'console' });
  return false;
}

/** Has Messages show the message that a step is about, in the kind of detail that it names. */
export function useSelectedMessage({ lesson, index, staging: { selected } }: Place): void {
  const { panel, view, task } = lesson.steps[index];
  useEffect(() => {
    if (!selected || task || panel !== 'messages') return undefined;
    const timer = setInterval(() => {
      if (!offer(selected.stream, selected.offset)) return;
      clearInterval(timer);
      const kinds = document.querySelectorAll<HTMLElement>('[aria-label="Kind of detail"] button');
      [...kinds].find(({ textContent }) => textContent === view?.detail)?.click();
    }, RETRY_MILLISECONDS);
    return () => clearInterval(timer);
  }, [selected, panel, view, task]);
}
