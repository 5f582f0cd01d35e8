import { COLOR } from '../../core/windows/color-share.ts';
import type { Action, Lesson } from './lesson.ts';

const LANES = [
  { window: 'Top', y: 590, color: COLOR.orange },
  { window: 'Middle', y: 320, color: COLOR.teal },
  { window: 'Bottom', y: 50, color: COLOR.violet },
];

const OPEN = LANES.flatMap(({ window, y }): Action[] => [
  { do: 'open', window, area: [32, y, 960, 210] },
  { do: 'draw', window, shapes: [{ box: [0, 0, 960, 210], color: COLOR.paper }] },
]);

/** Four more bars for every window, slowly enough to watch. */
function race(lap: number): Action[] {
  const bars = [0, 1, 2, 3].map((bar) => 4 * lap + bar);
  const draws = LANES.map(({ window, color }): Action => {
    const shapes = bars.map((bar) => ({ box: [20 + 58 * bar, 20, 48, 50 + 8 * bar] as const, color }));
    return { do: 'draw', window, shapes };
  });
  return [{ do: 'pace', dopsPerSecond: 5 }, ...draws];
}

export const STOP_SUSPEND_HOLD: Lesson = {
  name: 'stop-suspend-hold',
  title: 'Stop, suspend and hold',
  summary: 'Three ways to make DOPs wait',
  steps: [
    {
      title: 'Stop: one viewport, one owner',
      text: 'All three windows got the same four DOPs, but the top one was sent a **Stop**, so its DOPs wait. A window manager does this before it moves a window. A second Stop would itself wait for the next **Start**, so Stop works as a lock.',
      panel: 'queues',
      anchor: 'request-queue',
      view: { viewport: 'Top' },
      actions: [...OPEN, { do: 'qio', code: 'IO$C_QD_STOP', window: 'Top' }, ...race(0)],
      outlines: [{ window: 'Top', label: 'Stopped' }],
    },
    {
      title: 'Suspend: one viewport, no waiting',
      text: 'After a Start, the top window catches up: nothing was lost. Now the middle one is **suspended**, until a **Resume**. Unlike Stop, Suspend never makes its caller wait, and a second one changes nothing.',
      panel: 'queues',
      anchor: 'queue-state',
      view: { viewport: 'Middle' },
      actions: [
        { do: 'qio', code: 'IO$C_QD_SUSPEND_VP', window: 'Middle' },
        ...race(1),
        { do: 'qio', code: 'IO$C_QD_START', window: 'Top' },
      ],
      outlines: [{ window: 'Middle', label: 'Suspended' }],
    },
    {
      title: 'Hold: everyone',
      text: '**Hold** freezes every viewport but the systemwide one, as the Hold Screen key does. Each window has four new DOPs, and none is drawn. Press **Release**, and watch the driver take one from each viewport in turn.',
      panel: 'queues',
      anchor: 'queue-buttons',
      view: { viewport: 'Bottom' },
      actions: [
        { do: 'qio', code: 'IO$C_QD_RESUME_VP', window: 'Middle' },
        { do: 'qio', code: 'IO$C_QD_HOLD' },
        ...race(2),
      ],
      outlines: LANES.map(({ window }) => ({ window })),
    },
    {
      title: 'Get them all going',
      text: 'Stop, Suspend and Hold are independent: a viewport draws only when none of them applies. These windows are stuck in different ways. Use the buttons below until every window has its 16 bars.',
      panel: 'queues',
      anchor: 'queue-buttons',
      view: { viewport: 'Top' },
      actions: [
        { do: 'qio', code: 'IO$C_QD_STOP', window: 'Bottom' },
        { do: 'qio', code: 'IO$C_QD_SUSPEND_VP', window: 'Bottom' },
        ...race(3),
      ],
      task: {
        hint: 'Press **Release**. Then choose the viewport Bottom, which needs both **Start** and **Resume**.',
        praise: 'Every DOP was drawn in the end, and in its order.',
        checks: LANES.map(({ window }) => ({ window, waitingDops: 0 })),
      },
    },
  ],
};
