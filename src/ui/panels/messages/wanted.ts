import { create } from 'zustand';

export type DetailView = 'Bytes' | 'DOPs' | 'Pixel';

interface Wanted {
  readonly stream: string;
  /** A byte of the message. */
  readonly offset: number;
  readonly view: DetailView;
}

/** A message that a lesson points at. It waits here until the panel has loaded and shows that stream. */
export const useWantedMessage = create<{ readonly wanted: Wanted | undefined }>(() => ({ wanted: undefined }));
