import { create } from 'zustand';

/** A run of a stream's bytes, which every view of the stream points out in its own way. */
interface Selection {
  readonly stream: string;
  readonly offset: number;
  readonly length: number;
  /** The console selects the one byte at its caret, and Messages widens that to the message. */
  readonly origin: 'console' | 'messages';
}

export const useSelection = create<{ readonly selection: Selection | undefined }>(() => ({ selection: undefined }));

export function select(selection: Selection | undefined): void {
  useSelection.setState({ selection });
}
