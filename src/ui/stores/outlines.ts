import { useEffect } from 'react';
import { create } from 'zustand';
import type { Rectangle } from '../../core/hardware/rectangle.ts';

/** A mark over the screen, in screen coordinates (y up). */
export interface Outline extends Rectangle {
  readonly label?: string;
  /** Dashed and thin, for context around the thing pointed at. */
  readonly faint?: boolean;
}

export const useOutlineStore = create<Readonly<Record<string, readonly Outline[]>>>(() => ({}));

/** Replaces one owner's outlines. */
export function setOutlines(owner: string, outlines: readonly Outline[] = []): void {
  useOutlineStore.setState({ [owner]: outlines });
}

/** Shows outlines for as long as the component is visible. */
export function useOutlines(owner: string, outlines: readonly Outline[] | undefined): void {
  useEffect(() => {
    setOutlines(owner, outlines);
    return () => setOutlines(owner);
  }, [owner, outlines]);
}
