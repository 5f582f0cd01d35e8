// The DOPs that copy an area, from the viewport or from a bitmap.
import { copyPatch, fillParallelogram, valueAt } from '../../hardware/raster/copies.ts';
import { fillBox } from '../../hardware/raster/fills.ts';
import { patchOf, type Patch } from '../../hardware/raster/image.ts';
import type { Target } from '../../hardware/raster/target.ts';
import { intersection, shifted, subtract, type Point, type Rectangle } from '../../hardware/rectangle.ts';
import type { VideoMemory } from '../../hardware/video-memory.ts';
import { placeOf, type UpdateRegion } from '../viewports/viewport.ts';
import { pointAt, word, type Packet } from './shapes.ts';

/** One operation of a Move Area, Move/Rotate Area or Scroll Area. */
export interface Move {
  readonly source: Rectangle;
  /** Read before anything is drawn, so that source and target may overlap. */
  readonly patches: readonly Patch[];
  readonly corner: Point;
}

export function readMove(
  { view, bitmap }: Packet,
  at: number,
  regions: readonly UpdateRegion[],
  video: VideoMemory,
): Move {
  const source = { ...pointAt(view, at, 1), width: word(view, at, 3), height: word(view, at, 4) };
  const patches = bitmap ? [patchOf(bitmap.image, source)] : regions.map((region) => readPatch(source, region, video));
  return { source, patches: patches.filter((patch) => patch !== undefined), corner: pointAt(view, at, 5) };
}

function readPatch(source: Rectangle, region: UpdateRegion, video: VideoMemory): Patch | undefined {
  const part = intersection(source, region.area);
  if (!part) return undefined;
  const image = { pixels: video.read(placeOf(region, part)), width: part.width, height: part.height };
  return { ...shifted(part, -source.x, -source.y), image, start: 0 };
}

export function moveArea(target: Target, { patches, corner }: Move): void {
  for (const patch of patches) copyPatch(target, patch, corner.x, corner.y);
}

/** Fills the part of the source that the target does not cover. */
export function clearVacated(target: Target, { source, corner }: Move): void {
  for (const { x, y, width, height } of subtract([source], [{ ...source, ...corner }]))
    fillBox(target, x, y, x + width, y + height);
}

export function moveRotateArea(target: Target, { source, patches, corner }: Move, view: DataView, at: number): void {
  const side = (nth: number): Point => {
    const { x, y } = pointAt(view, at, nth);
    const scale = word(view, at, nth + 2) / (Math.hypot(x, y) || 1);
    return { x: x * scale, y: y * scale };
  };
  for (const patch of patches) {
    fillParallelogram(target, corner, side(7), side(10), (a, b) =>
      valueAt(patch, Math.floor(a * source.width), Math.floor(b * source.height)),
    );
  }
}
