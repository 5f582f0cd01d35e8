import type { Lesson, Shape, Step } from './lesson.ts';

const window = 'Three planes';
const FIRST = 64;
const LIGHTS = [0x10141c, 0xe5383b, 0x2fbf55, 0xf7d344, 0x2f6bf0, 0xdd55dd, 0x35d0e0, 0xffffff];
const INKS = [0xf5f1e6, 0x8ecae6, 0xffc971, 0x7fb069, 0xf4a6b7, 0x8d7bc4, 0xf0803c, 0x27313d];

/** Each disc sets one bit, and leaves the other seven alone. */
const DISCS: Shape[] = [
  { box: [0, 0, 800, 740], color: FIRST },
  { disc: [400, 490], radius: 220, color: 255, planeMask: 1 },
  { disc: [280, 280], radius: 220, color: 255, planeMask: 2 },
  { disc: [520, 280], radius: 220, color: 255, planeMask: 4 },
];

const MIDDLE: Step['outlines'] = [{ window, area: [370, 320, 60, 60], label: '71' }];

export const PLANES: Lesson = {
  name: 'planes',
  title: 'Planes and the color map',
  summary: 'A pixel is a number, not a color',
  steps: [
    {
      title: 'A pixel is a number',
      text: 'Video memory holds no colors, only a number of eight bits for each pixel. Move the pointer over the discs, and watch the bits. The background is 64, and the three discs add 1, 2 and 4 to it.',
      panel: 'memory',
      anchor: 'pixel-value',
      actions: [
        { do: 'open', window, area: [112, 60, 800, 740] },
        { do: 'colors', first: FIRST, colors: LIGHTS },
        { do: 'draw', window, shapes: DISCS },
      ],
      outlines: MIDDLE,
    },
    {
      title: 'One bit of every pixel is a plane',
      text: 'Take bit 0 of every pixel, and you have a black and white picture: **plane** 0. It holds the top disc whole, because each disc was drawn with a mask that let it change one plane only. Try planes 1 and 2.',
      panel: 'memory',
      anchor: 'plane-picker',
      view: { plane: 0 },
      outlines: [{ window, area: [180, 270, 440, 440], label: 'Plane 0' }],
    },
    {
      title: 'The color map gives numbers their colors',
      text: 'On its way to the monitor, each number is looked up in the **color map**, a table of 256 colors. Nobody drew anything white here. Where all three discs meet, the bits make 71, and entry 71 happens to be white.',
      panel: 'colors',
      anchor: 'color-map',
      view: { colorIndex: 71 },
      outlines: MIDDLE,
    },
    {
      title: 'New colors, without drawing',
      text: 'We have just loaded other colors into entries 64 to 71, with one request to the driver, a **QIO**. More than half a million pixels look different, and not one was written. This is how slow machines faded and animated whole screens.',
      panel: 'colors',
      anchor: 'color-map',
      view: { colorIndex: 71 },
      actions: [{ do: 'colors', first: FIRST, colors: INKS }],
    },
    {
      title: 'Recolor one patch',
      text: 'Turn the patch where only the two lower discs overlap pure red, `#FF0000`. Find its entry in the color map, and edit it.',
      panel: 'colors',
      anchor: 'color-editor',
      view: { colorIndex: 64 },
      outlines: [{ window, area: [370, 170, 60, 60], label: 'This patch' }],
      task: {
        hint: 'Planes 1 and 2 make 64 + 2 + 4 = 70. Choose entry 70, or press **Pick a pixel’s entry** and click the patch; then type the color.',
        praise: 'Every pixel that holds 70 turned red, and video memory is as it was.',
        checks: [{ window, pixel: [400, 200], rgb: 0xff0000 }],
      },
    },
  ],
};
