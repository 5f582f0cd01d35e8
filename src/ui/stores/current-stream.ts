import { create } from 'zustand';
import type { StreamStatus } from '../../worker/status.ts';
import { useStatus } from './status.ts';
import { useWorkspace } from './workspace.ts';

/** The choice among a borrowed stage's streams is no part of the user's workspace. */
const useBorrowedChoice = create<{ readonly id?: string }>(() => ({}));

/** Makes a stream of the stage on the screen the one that the console and the panels deal with. */
export function setCurrentStream(id: string | undefined): void {
  if (useStatus.getState().borrower === undefined) useWorkspace.setState({ current: id });
  else useBorrowedChoice.setState({ id });
}

function choose(
  { streams, borrower }: ReturnType<typeof useStatus.getState>,
  own: string | undefined,
  borrowed: string | undefined,
): StreamStatus | undefined {
  if (borrower === undefined) return streams.find(({ id }) => id === own);
  return streams.find(({ id }) => id === borrowed) ?? streams.at(-1);
}

export function currentStream(): StreamStatus | undefined {
  return choose(useStatus.getState(), useWorkspace.getState().current, useBorrowedChoice.getState().id);
}

export function useCurrentStream(): StreamStatus | undefined {
  const own = useWorkspace(({ current }) => current);
  const borrowed = useBorrowedChoice(({ id }) => id);
  return useStatus((status) => choose(status, own, borrowed));
}
