import { BYTES_TO_PIXELS } from './bytes-to-pixels.ts';
import { DEFERRED_QUEUE } from './deferred-queue.ts';
import { DOP_QUEUES } from './dop-queues.ts';
import { FRAMING } from './framing.ts';
import { INPUT_LISTS } from './input-lists.ts';
import { KEYBOARD_TABLES } from './keyboard-tables.ts';
import type { Lesson } from './lesson.ts';
import { OCCLUSION } from './occlusion.ts';
import { PLANES } from './planes.ts';
import { STOP_SUSPEND_HOLD } from './stop-suspend-hold.ts';
import { SUBPICTURES } from './subpictures.ts';
import { WRITING_MODES } from './writing-modes.ts';

/** In the order in which they build on each other. */
export const LESSONS: readonly Lesson[] = [
  BYTES_TO_PIXELS,
  FRAMING,
  PLANES,
  WRITING_MODES,
  DOP_QUEUES,
  STOP_SUSPEND_HOLD,
  OCCLUSION,
  DEFERRED_QUEUE,
  INPUT_LISTS,
  KEYBOARD_TABLES,
  SUBPICTURES,
];
