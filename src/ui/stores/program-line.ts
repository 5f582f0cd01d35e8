import { create } from 'zustand';

/** The line of the program that another panel points at, counted from 1. */
export const useProgramLine = create<{ readonly line: number | undefined }>(() => ({ line: undefined }));
