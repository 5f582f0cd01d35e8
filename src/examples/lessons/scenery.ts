// Pictures that several lessons draw, in a window of 800 by 560.
import { COLOR } from '../../core/windows/color-share.ts';
import type { Action, Shape } from './lesson.ts';

const FIRST_COLOR = 64;
const [SKY, SEA, DEEP_SEA, HILL] = [0, 1, 2, 3].map((entry) => FIRST_COLOR + entry);

export const SEASCAPE_COLORS: Action = {
  do: 'colors',
  first: FIRST_COLOR,
  colors: [0x9fd3f0, 0x1f6fb2, 0x17568f, 0x3f8f6b],
};

export const EMPTY_SKY: Shape = { box: [0, 0, 800, 560], color: SKY };
export const SUN: Shape = { disc: [660, 440], radius: 80, color: COLOR.yellow };

export const COAST: readonly Shape[] = [
  { trapezoid: [-60, 180, 70, 330, 260, 180, 100, 330], color: HILL },
  { trapezoid: [90, 180, 200, 270, 330, 180, 220, 270], color: COLOR.green },
  { box: [0, 70, 800, 110], color: SEA },
  { box: [0, 0, 800, 70], color: DEEP_SEA },
];

export const BOAT: readonly Shape[] = [
  { trapezoid: [340, 110, 290, 170, 580, 110, 640, 170], color: COLOR.brown },
  { box: [456, 170, 8, 320], color: COLOR.slate },
  { trapezoid: [470, 190, 470, 450, 620, 190, 470, 450], color: COLOR.white },
  { trapezoid: [320, 190, 450, 420, 450, 190, 450, 420], color: COLOR.red },
  { box: [464, 460, 56, 30], color: COLOR.orange },
];

/** Opens a small window whose only job is to be in the way. */
export function cover(x: number, y: number): Action[] {
  const shapes: Shape[] = [
    { box: [0, 0, 300, 220], color: COLOR.paper },
    { text: 'In the way', at: [50, 90], scale: 2, color: COLOR.slate },
  ];
  return [
    { do: 'open', window: 'Cover', area: [x, y, 300, 220] },
    { do: 'draw', window: 'Cover', shapes },
  ];
}
