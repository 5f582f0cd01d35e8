import type { Action, Lesson } from './lesson.ts';
import { BOAT, COAST, EMPTY_SKY, SEASCAPE_COLORS, SUN } from './scenery.ts';

const window = 'Harbor';
const PAUSE: Action = { do: 'pace', dopsPerSecond: 0 };

export const DOP_QUEUES: Lesson = {
  name: 'dop-queues',
  title: 'A DOP’s life',
  summary: 'The request and return queues',
  steps: [
    {
      title: 'A DOP is a packet in memory',
      text: 'To draw a sun, a program has filled in this packet. Its fields say what to do, in which color, and where; further down, FLINK and BLINK link it into a queue. We have paused the machine, so there is no sun yet.',
      panel: 'queues',
      anchor: 'dop-fields',
      actions: [
        { do: 'open', window, area: [112, 140, 800, 560] },
        SEASCAPE_COLORS,
        { do: 'draw', window, shapes: [EMPTY_SKY] },
        PAUSE,
        { do: 'draw', window, shapes: [SUN] },
      ],
      outlines: [{ window, area: [580, 360, 160, 160], label: 'Not drawn yet' }],
    },
    {
      title: 'It waits on the request queue',
      text: 'Each window is a **viewport**, with a **request queue** of its own. The program adds DOPs at the tail and goes on without waiting; the driver takes them from the head, at the left. Point at one of these four to see where it will draw.',
      panel: 'queues',
      anchor: 'request-queue',
      actions: [PAUSE, { do: 'draw', window, shapes: COAST }],
    },
    {
      title: 'It is drawn, and comes back',
      text: 'Here the driver takes one DOP a second, where it would normally take thousands. A finished DOP is not thrown away: it goes on the **return queue**. Watch the boat appear, piece by piece.',
      panel: 'queues',
      anchor: 'return-queue',
      actions: [
        { do: 'pace', dopsPerSecond: 1 },
        { do: 'draw', window, shapes: BOAT },
      ],
      outlines: [{ window, area: [290, 110, 350, 380] }],
    },
    {
      title: 'And is used again',
      text: 'For its next drawing, the program takes packets off the return queue and fills them in anew. The five that drew the boat are now waiting to paint it out: compare their addresses with the last step’s. A few packets go round forever, and no memory has to be found.',
      panel: 'queues',
      anchor: 'request-queue',
      actions: [
        PAUSE,
        { do: 'draw', window, shapes: [{ ...EMPTY_SKY, box: [0, 70, 800, 490] }, SUN, ...COAST.slice(0, 3)] },
      ],
    },
    {
      title: 'Be the driver',
      text: 'The boat’s five DOPs are waiting again. Let them through one at a time, with **Step one DOP** in the toolbar or F9. Stop when the white sail is up and the red one is not.',
      panel: 'queues',
      anchor: 'Step one DOP',
      actions: [PAUSE, { do: 'draw', window, shapes: BOAT }],
      outlines: [{ window, area: [470, 190, 150, 260], label: 'The white sail' }],
      task: {
        hint: 'The stripe on each DOP is its color, and the white one is the third. If you go too far, start over.',
        praise: 'Three DOPs have returned, and two still wait their turn.',
        checks: [
          { window, pixel: [500, 220], rgb: 0xffffff },
          { window, waitingDops: 2 },
        ],
      },
    },
  ],
};
