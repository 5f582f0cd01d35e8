import { DEFERRED_BASE, type UpdateRegion } from '../driver/viewports/viewport.ts';
import { encloses, intersection, union, type Point, type Rectangle } from '../hardware/rectangle.ts';
import { FREE_1 } from '../hardware/video-memory.ts';

/** Shares out Free_1 among the hidden parts of surfaces, first come first served. */
export class Placement {
  private taken: Rectangle[] = [];

  /** The regions for one surface's hidden parts: all in Free_1, or all deferred. The first surface always fits. */
  house(parts: readonly Rectangle[]): UpdateRegion[] {
    return (
      this.houseApart(parts) ??
      this.houseTogether(parts) ??
      parts.map((area) => ({ area, baseX: DEFERRED_BASE, baseY: DEFERRED_BASE }))
    );
  }

  private houseApart(parts: readonly Rectangle[]): UpdateRegion[] | undefined {
    const before = [...this.taken];
    const regions: UpdateRegion[] = [];
    for (const area of parts) {
      const base = this.take(area);
      if (!base) {
        this.taken = before;
        return undefined;
      }
      regions.push({ area, baseX: base.x, baseY: base.y });
    }
    return regions;
  }

  private houseTogether(parts: readonly Rectangle[]): UpdateRegion[] | undefined {
    const box = parts.reduce(union);
    const base = this.take(box);
    return base && parts.map((area) => ({ area, baseX: base.x + area.x - box.x, baseY: base.y + area.y - box.y }));
  }

  /** The highest free place, and of those the leftmost, that lies against an edge or a taken area's corner. */
  private take({ width, height }: Rectangle): Point | undefined {
    const corners = this.taken.flatMap((area) => [
      { x: area.x + area.width, top: area.y + area.height },
      { x: area.x, top: area.y },
      { x: FREE_1.x, top: area.y },
    ]);
    const place = [{ x: FREE_1.x, top: FREE_1.y + FREE_1.height }, ...corners]
      .sort((a, b) => b.top - a.top || a.x - b.x)
      .map(({ x, top }) => ({ x, y: top - height, width, height }))
      .find((area) => encloses(FREE_1, area) && !this.taken.some((other) => intersection(area, other)));
    if (place) this.taken.push(place);
    return place;
  }
}
