import { LARGE_DOP_SIZE } from '../../../core/driver/dops/layout.ts';
import { WRITING_MODES } from '../../../core/hardware/raster/ink.ts';
import { createDopBuilders } from '../../../core/programs/dop-builders.ts';
import { splitDop, storeDop, type DopDescription } from '../../../core/programs/dop-description.ts';
import { FIXED_LARGE as FONT } from '../../../core/windows/fonts/fixed-large.ts';
import type { Window } from '../../../core/windows/window.ts';
import type { Pair, Shape } from '../../../examples/lessons/lesson.ts';

/** As many trapezoids as leave room to spare in one large DOP. */
const DISC_SLICES = 40;

const dop = createDopBuilders(() => {
  throw new Error('Lessons write in the large font.');
});

/** Queues large DOPs only, so that a learner has one return queue to watch. */
export function drawShapes(window: Window, shapes: readonly Shape[], mode = 0): void {
  const { surface } = window;
  for (const part of shapes.flatMap((shape) => splitDop(describe(shape, window, mode), LARGE_DOP_SIZE))) {
    const address = surface.takeDop('large');
    storeDop(surface.client.memory, address, part);
    surface.queueDop(address);
  }
}

function describe(shape: Shape, { surface }: Window, mode: number): DopDescription {
  const attributes = { color: shape.color, planeMask: shape.planeMask };
  if ('box' in shape) return dop.fillRectangles([shape.box], attributes);
  if ('trapezoid' in shape) return dop.fillPolygons([shape.trapezoid], attributes);
  if ('disc' in shape) return dop.fillPolygons(slicesOf(shape.disc, shape.radius), attributes);
  if ('copy' in shape) {
    const [x, y, width, height] = shape.copy;
    const combining = shape.combines && { mode: mode | WRITING_MODES.WRIT$M_NO_SRC_COMP };
    return dop.moveArea({ x, y, width, height }, shape.to, { ...attributes, ...combining });
  }
  const { text, at, scale } = shape;
  const size = { width: scale * FONT.glyphs[0].advance, height: scale * FONT.height };
  const stretched = { ...attributes, ...size, bitmap: surface.bitmapId(FONT.bitmap) };
  const characters = Array.from(FONT.encode(text), (code, column) =>
    dop.moveRotateArea({ ...FONT.glyphs[code], height: FONT.height }, [at[0] + column * size.width, at[1]], stretched),
  );
  return { ...characters[0], operations: characters.flatMap(({ operations }) => operations) };
}

function slicesOf([x, y]: Pair, radius: number): Extract<Shape, { trapezoid: unknown }>['trapezoid'][] {
  const rim = (slice: number): Pair => {
    const angle = (Math.PI * slice) / DISC_SLICES;
    return [radius * Math.sin(angle), y - radius * Math.cos(angle)];
  };
  return Array.from({ length: DISC_SLICES }, (_, slice) => {
    const [[below, bottom], [above, top]] = [rim(slice), rim(slice + 1)];
    return [x - below, bottom, x - above, top, x + below, bottom, x + above, top];
  });
}
