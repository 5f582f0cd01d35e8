import type { Lesson, Step } from './lesson.ts';
import { BOAT, COAST, cover, EMPTY_SKY, SEASCAPE_COLORS, SUN } from './scenery.ts';

const window = 'Harbor';
const view = { viewport: window };
const HIDDEN_CORNER: Step['outlines'] = [{ window, area: [557, 339, 243, 221], label: 'Kept in Free_1' }];

export const OCCLUSION: Lesson = {
  name: 'occlusion',
  title: 'Occlusion and update regions',
  summary: 'Drawing in a window that is covered',
  steps: [
    {
      title: 'A viewport says where drawing goes',
      text: 'A program draws in its viewport’s own coordinates, and never asks where its window is. An **update region** maps a rectangle of the viewport to a place in video memory. A window in full view needs just one.',
      panel: 'viewports',
      anchor: 'region-list',
      view,
      actions: [
        { do: 'open', window, area: [52, 100, 800, 560] },
        SEASCAPE_COLORS,
        { do: 'draw', window, shapes: [EMPTY_SKY, ...COAST, ...BOAT] },
      ],
      outlines: [{ window, label: 'One region' }],
    },
    {
      title: 'Another window covers a corner',
      text: 'Now the viewport is **occluded**. Regions must be rectangles, so the window manager has cut it into three: two that can be seen, and the hidden corner. Point at each in the map.',
      panel: 'viewports',
      anchor: 'region-map',
      view,
      actions: cover(610, 440),
    },
    {
      title: 'The hidden corner is still drawn in',
      text: 'The corner now lives offscreen, in the area called **Free_1**. The driver runs each DOP once for every region, so the sun that we have just drawn is there, though the screen cannot show it. Click the harbor, and it is copied back.',
      panel: 'memory',
      anchor: 'free-1',
      actions: [{ do: 'draw', window, shapes: [SUN] }],
      outlines: HIDDEN_CORNER,
    },
    {
      title: 'Make five regions',
      text: 'Drag the small window by its title bar until the harbor is cut into five update regions. Watch the map change as you go.',
      panel: 'viewports',
      anchor: 'region-map',
      view,
      task: {
        hint: 'Put it wholly inside the harbor, touching no edge. If it slips behind, click the arrow in the harbor’s title bar. By keyboard, choose its row in Viewports and press the Move buttons.',
        praise: 'Four regions around the hole, and one in Free_1. The program that drew the harbor noticed nothing.',
        checks: [{ window, regions: 5 }],
      },
    },
  ],
};
