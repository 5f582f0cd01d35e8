import { COLOR } from '../../core/windows/color-share.ts';
import type { Action, Box, Lesson, Shape, Step } from './lesson.ts';

const window = 'Writing modes';
/** Two entries that differ in plane 0 alone. */
const [ZERO, ONE] = [64, 65];
const [DARK, GOLD] = [0x142142, 0xf7d344];
const DESTINATION: Box = [40, 410, 420, 300];
const SOURCE: Box = [500, 410, 420, 300];
const RESULT: Box = [270, 30, 420, 300];

const BOARD: Shape[] = [
  { box: [0, 0, 960, 780], color: COLOR.paper },
  { text: 'Destination, D', at: [110, 720], scale: 2, color: COLOR.slate },
  { text: 'Source, S', at: [620, 720], scale: 2, color: COLOR.slate },
  { text: 'S drawn over D', at: [340, 352], scale: 2, color: COLOR.slate },
  { box: DESTINATION, color: ZERO },
  { disc: [200, 560], radius: 120, color: ONE },
  { box: SOURCE, color: ZERO },
  { disc: [760, 560], radius: 120, color: ONE },
];

const COMBINE: Shape = { copy: SOURCE, to: [270, 30], combines: true, planeMask: 1 };

function table(mode: number, ...sources: Shape[]): Pick<Step, 'panel' | 'truthTable' | 'outlines'> {
  const redraw: Action = { do: 'draw', window, shapes: [{ copy: DESTINATION, to: [270, 30] }, ...sources] };
  return { panel: 'queues', truthTable: { mode, redraw }, outlines: [{ window, area: RESULT }] };
}

export const WRITING_MODES: Lesson = {
  name: 'writing-modes',
  title: 'Writing modes',
  summary: 'Sixteen ways to combine two bits',
  steps: [
    {
      ...table(10, COMBINE),
      title: 'Two bits go in, one comes out',
      text: 'Drawing combines the bit that is there, the **destination**, with the new one, the **source**; gold is 1. A **writing mode** lists the result for all four cases. This one just copies the source.',
      anchor: 'truth-table',
      actions: [
        { do: 'open', window, area: [32, 32, 960, 780] },
        { do: 'colors', first: ZERO, colors: [DARK, GOLD] },
        { do: 'draw', window, shapes: BOARD },
      ],
    },
    {
      ...table(14, COMBINE),
      title: 'The table is the mode’s number',
      text: 'Read the four results as a binary number, and you have the DOP’s `DOP$W_MODE`, before its modifiers: 1110 is 14, the logical or. Click a result to flip it, and a real DOP draws the picture again.',
      anchor: 'DOP$W_MODE',
    },
    {
      ...table(6, COMBINE),
      title: 'Exclusive or',
      text: 'Mode 6 flips the destination wherever the source is 1. So the source shows on any background, and nothing is lost. Names are in postfix: `DSX` is D, S, exclusive or.',
      anchor: 'truth-table',
    },
    {
      ...table(6, COMBINE, COMBINE),
      title: 'Twice is never',
      text: 'Now the same DOP runs twice. Each bit is flipped and flipped back, which leaves the destination as it was. That is how a rubber band moves over a picture without harming it.',
      anchor: 'return-queue',
    },
    {
      ...table(0, COMBINE),
      title: 'Cut out a moon',
      text: 'Find the mode that uses the source as an eraser. Only a crescent on the left should stay gold: the part of D that S does not touch.',
      anchor: 'truth-table',
      task: {
        hint: 'Just one result is 1: the one where D is 1 and S is 0.',
        praise: 'That is `DSNA`: D and not S.',
        checks: [
          { window, pixel: [280, 40], rgb: DARK },
          { window, pixel: [350, 180], rgb: GOLD },
          { window, pixel: [480, 180], rgb: DARK },
          { window, pixel: [610, 180], rgb: DARK },
        ],
      },
    },
  ],
};
