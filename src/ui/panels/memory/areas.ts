import { contains, type Point, type Rectangle } from '../../../core/hardware/rectangle.ts';
import {
  ALL_VIDEO_MEMORY,
  BITMAP_STORAGE,
  FREE_1,
  RESERVED_AREA,
  SCREEN,
  SCROLL_SAVE,
} from '../../../core/hardware/video-memory.ts';

interface Area {
  readonly name: string;
  readonly anchor: string;
  readonly place: Rectangle;
  readonly purpose: string;
}

/** How a QDSS divides its video memory, from the top. */
export const AREAS: readonly Area[] = [
  { name: 'Onscreen', anchor: 'onscreen', place: SCREEN, purpose: 'what the monitor shows' },
  { name: 'Scroll save', anchor: 'scroll-save', place: SCROLL_SAVE, purpose: 'the driver’s own, for downward scrolls' },
  { name: 'Reserved', anchor: 'reserved', place: RESERVED_AREA, purpose: 'not for applications' },
  { name: 'Free_1', anchor: 'free-1', place: FREE_1, purpose: 'for applications: occluded regions and back buffers' },
  { name: 'Bitmap storage', anchor: 'bitmap-storage', place: BITMAP_STORAGE, purpose: 'fonts, patterns and images' },
];

export function areaAt({ x, y }: Point): Area | undefined {
  return AREAS.find(({ place }) => contains(place, x, y));
}

/** A QVSS counts its lines from 0 at the top. */
export function qvssLine(y: number): number {
  return SCREEN.height - 1 - y;
}

/** The rectangle of a size that is as nearly centered on a point as video memory allows. */
export function centeredOn({ x, y }: Point, width: number, height: number): Rectangle {
  const all = ALL_VIDEO_MEMORY;
  return {
    x: Math.max(all.x, Math.min(all.x + all.width - width, x - (width >> 1))),
    y: Math.max(all.y, Math.min(all.y + all.height - height, y - (height >> 1))),
    width,
    height,
  };
}

export function withinMemory(point: Point): Point {
  const { x, y } = centeredOn(point, 1, 1);
  return { x, y };
}
