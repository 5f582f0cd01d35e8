import { union, type Point, type Rectangle } from '../../../core/hardware/rectangle.ts';
import { attempt } from '../../kit/notices.ts';
import { takePointer } from '../../screen/events.ts';
import { setOutlines } from '../../stores/outlines.ts';

const OWNER = 'new region';

/** Has the user drag out a rectangle on the screen. Nothing is added if they give up. */
export function dragRegion(purpose: string, add: (region: Rectangle) => unknown): void {
  let corner: Point | undefined;
  const giveBack = takePointer({
    hint: `Drag out a region for ${purpose}`,
    onCancel: () => setOutlines(OWNER),
    onPointer({ type, x, y }): void {
      if (type === 'down') corner ??= { x, y };
      if (!corner) return;
      const region = union({ ...corner, width: 1, height: 1 }, { x, y, width: 1, height: 1 });
      if (type !== 'up') return setOutlines(OWNER, [{ ...region, label: `${region.width} × ${region.height}` }]);
      setOutlines(OWNER);
      giveBack();
      attempt(() => add(region));
    },
  });
}
