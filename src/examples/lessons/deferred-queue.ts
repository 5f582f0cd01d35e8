import { COLOR } from '../../core/windows/color-share.ts';
import type { Lesson } from './lesson.ts';
import { BOAT, COAST, cover, EMPTY_SKY, SEASCAPE_COLORS, SUN } from './scenery.ts';

const window = 'Harbor';
const view = { viewport: window };

export const DEFERRED_QUEUE: Lesson = {
  name: 'deferred-queue',
  title: 'The deferred queue',
  summary: 'When offscreen memory runs out',
  steps: [
    {
      title: 'Free_1 is full',
      text: 'The violet window is huge, and nearly all of it hangs below the screen’s edge. Its hidden part takes up almost the whole of Free_1. Where will the next hidden part go?',
      panel: 'memory',
      anchor: 'free-1',
      actions: [
        { do: 'open', window: 'Giant', area: [12, -944, 1000, 1024] },
        {
          do: 'draw',
          window: 'Giant',
          shapes: [
            { box: [0, 0, 1000, 1024], color: COLOR.violet },
            { text: 'A very large window', at: [310, 964], scale: 2, color: COLOR.white },
          ],
        },
        { do: 'open', window, area: [52, 160, 800, 560] },
        SEASCAPE_COLORS,
        { do: 'draw', window, shapes: [EMPTY_SKY, ...COAST] },
      ],
      outlines: [{ window: 'Giant' }],
    },
    {
      title: 'A region with no place',
      text: 'The harbor’s covered corner does not fit in Free_1, so its pixels were saved in processor memory. The video hardware cannot draw there. Such a region is **deferred**, which its base of (−1, −1) tells the driver.',
      panel: 'viewports',
      anchor: 'region-list',
      view,
      actions: cover(610, 500),
      outlines: [{ window, area: [557, 339, 243, 221], label: 'Deferred' }],
    },
    {
      title: 'The driver keeps copies',
      text: 'Drawing goes on in the regions that can be seen. The driver also puts a copy of each DOP on the **deferred queue**, as a list of what the corner has missed. The first of them is a sun, which is not anywhere yet.',
      panel: 'queues',
      anchor: 'deferred-queue',
      view,
      actions: [
        { do: 'pace', dopsPerSecond: 1 },
        { do: 'draw', window, shapes: [SUN, ...BOAT.slice(0, 2)] },
      ],
    },
    {
      title: 'The corner catches up',
      text: 'We have moved the small window, and there is the sun. The window manager wrote the saved pixels back to video memory and asked for **Execute Deferred Queue**, which drew the copies there. Then it deleted them.',
      panel: 'queues',
      anchor: 'deferred-queue',
      view,
      actions: [{ do: 'move', window: 'Cover', to: [330, 300] }],
      outlines: [{ window, area: [580, 360, 160, 160], label: 'Drawn late' }],
    },
    {
      title: 'Make room',
      text: 'The sails are waiting on the deferred queue. Get it executed and emptied for good, while the small window stays in front: find the hidden part a home in Free_1.',
      panel: 'queues',
      anchor: 'deferred-queue',
      view,
      actions: [{ do: 'draw', window, shapes: BOAT.slice(2) }],
      task: {
        hint: 'Close the violet window, with the cross at the right end of its title bar, or from its row in Viewports.',
        praise: 'The region has a place again, so nothing needs deferring.',
        checks: [{ window, offscreen: true }],
      },
    },
  ],
};
