import type { Lesson, Step } from './lesson.ts';

const window = 'Lighthouse';
const RED = 0xe5484d;

const SCENE = `SET_BACKGROUND_COLOR 20 33 66
CLEAR
SET_DRAWING_COLOR 245 241 230
FILL_OVAL 620 60 110 110
SET_DRAWING_COLOR 20 33 66
FILL_OVAL 595 45 110 110
SET_DRAWING_COLOR 52 66 96
FILL_OVAL 270 20 260 260
SET_DRAWING_COLOR 112 112 104
FILL_OVAL 315 65 170 170
SET_DRAWING_COLOR 23 86 143
FILL_RECTANGLE 0 470 800 130
SET_DRAWING_COLOR 70 78 90
FILL_OVAL 210 490 380 220
SET_DRAWING_COLOR 245 241 230
FILL_RECTANGLE 340 190 120 330
SET_DRAWING_COLOR 247 211 68
FILL_RECTANGLE 365 120 70 60
SET_DRAWING_COLOR 229 72 77
FILL_RECTANGLE 350 104 100 16
FILL_RECTANGLE 325 180 150 14`;

const STRIPE = `FF 00 00 01 01 08          # SYNC, length 17, FILL_RECTANGLE
00 01 05 04  00 01 02 0C   # x = 0x0154, y = 0x012C
00 00 07 08  00 00 05 00   # width = 0x0078, height = 0x0050
FF 00 00 00 01 0C          # REPAINT`;

const ABOUT_THE_STRIPE = {
  console: STRIPE,
  outlines: [{ window, area: [340, 220, 120, 80], label: '120 × 80 pixels' }],
} satisfies Partial<Step>;

export const BYTES_TO_PIXELS: Lesson = {
  name: 'bytes-to-pixels',
  title: 'From bytes to pixels',
  summary: 'One message, all the way',
  steps: [
    {
      ...ABOUT_THE_STRIPE,
      title: 'A program sends bytes',
      text: 'A program cannot touch the screen: it can only send **messages** that ask for drawing. The first 22 bytes in the console asked for the lighthouse’s wide red stripe. We will follow them until they are pixels.',
      panel: 'messages',
      anchor: 'Console',
      actions: [
        { do: 'send', window, protocol: 'nibble', text: SCENE },
        { do: 'send', window, protocol: 'nibble', text: STRIPE, selects: true },
      ],
    },
    {
      ...ABOUT_THE_STRIPE,
      title: 'The bytes are decoded',
      text: 'After the opening `FF`, each byte carries one hexadecimal digit, a **nibble**. So `00 01 05 04` is 0x0154, or 340: the stripe’s left edge. Click a field below to see its bytes.',
      panel: 'messages',
      anchor: 'Details',
    },
    {
      ...ABOUT_THE_STRIPE,
      title: 'The message becomes a DOP',
      text: 'The **driver**, the software that works the video hardware, knows nothing of messages. It takes packets called drawing operation primitives, or **DOPs**. This rectangle became a Fill Polygon with a left and a right edge, and y now counts up from the bottom.',
      panel: 'messages',
      anchor: 'Details',
      view: { detail: 'DOPs' },
    },
    {
      ...ABOUT_THE_STRIPE,
      title: 'The DOP changes video memory',
      text: 'The monitor shows only the top part of **video memory**. The DOP filled its 9,600 pixels lower down, in the second lighthouse that you see in this map. Then REPAINT copied them onscreen, so nobody saw a half-drawn picture.',
      panel: 'memory',
      anchor: 'memory-map',
    },
    {
      title: 'Change a byte',
      text: 'Make the stripe exactly twice as high. Edit its bytes in the console, and press **Send**.',
      panel: 'messages',
      anchor: 'Console',
      console: STRIPE,
      outlines: [{ window, area: [340, 140, 120, 160], label: 'Fill this' }],
      task: {
        hint: 'Twice 80 is 160, or 0x00A0, so the third line must end in `00 00 0A 00`. If you paint too far, start over.',
        praise: 'One nibble changed a message, a DOP and 9,600 more pixels.',
        checks: [
          { window, pixel: [400, 140], rgb: RED },
          { window, pixel: [400, 139], rgb: 0xf5f1e6 },
        ],
      },
    },
  ],
};
