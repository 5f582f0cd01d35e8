import { create } from 'zustand';
import type { Lesson } from '../../../examples/lessons/lesson.ts';

export const MENU_ID = 'lessons-menu';

/** A step that is on the machine. Playing it again makes a new one. */
export interface Place {
  readonly lesson: Lesson;
  readonly index: number;
  readonly serial: number;
}

export const useLesson = create<{ readonly place: Place | undefined }>(() => ({ place: undefined }));
