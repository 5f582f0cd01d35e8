import type { Action, Lesson, Step } from './lesson.ts';

const window = 'Garden';

const PETAL = `SUBHED PETAL
  MOVEA 0 0
  DRAWA 0.07 0.28
  DRAWA 0 0.45
  DRAWA -0.07 0.28
  DRAWA 0 0
SUBEND`;

const ROUND_PETAL = `SUBHED PETAL   # Add lines here
  MOVEA 0 0
  DRAWA 0.09 0.36
  DRAWA 0.085 0.41
  DRAWA 0.05 0.455
  DRAWA 0 0.47
  DRAWA -0.05 0.455
  DRAWA -0.085 0.41
  DRAWA -0.09 0.36
  DRAWA 0 0
SUBEND`;

const FLOWER = `SUBHED FLOWER
${Array.from({ length: 12 }, (_, petal) => `  INSTF PETAL ROTATE ${30 * petal}deg`).join('\n')}
SUBEND`;

const GARDEN = `INSTF FLOWER SCALE 0.6
INSTF FLOWER AT 0.34 0.34 SCALE 0.3
INSTF FLOWER AT -0.34 0.34 SCALE 0.3
INSTF FLOWER AT 0.34 -0.34 SCALE 0.3
INSTF FLOWER AT -0.34 -0.34 SCALE 0.3`;

function picture(calls: string): string {
  return `ERASE\nSETINT 255\n${calls}\nENDPIC`;
}

/** Shows a listing in the console, and sends it. */
function sending(text: string): Pick<Step, 'console' | 'actions'> {
  const action: Action = { do: 'send', window, protocol: 'rfc493', text };
  return { console: text, actions: [action] };
}

export const SUBPICTURES: Lesson = {
  name: 'subpictures',
  title: 'RFC 493 subpictures',
  summary: 'Define once, call many times',
  steps: [
    {
      ...sending(`${PETAL}\n${picture('INSTF PETAL')}`),
      title: 'A drawing with a name',
      text: 'RFC 493, from 1973, steers a beam over a screen that runs from −½ to ½. Commands between `SUBHED` and `SUBEND` are not drawn, but kept as a **subpicture**. This petal appeared only when `INSTF PETAL` called it.',
      panel: 'subpictures',
      anchor: 'Subpictures',
      outlines: [{ window, area: [305, 355, 110, 334], label: 'PETAL' }],
    },
    {
      ...sending(`${FLOWER}\n${picture('INSTF FLOWER')}`),
      title: 'Each call can turn it',
      text: 'A call, or **instance**, can move, turn and scale what it calls. FLOWER has no line of its own: it calls PETAL twelve times, each 30° further round. Point at a row below to outline its instances.',
      panel: 'subpictures',
      anchor: 'Subpictures',
    },
    {
      ...sending(picture(GARDEN)),
      title: 'Calls within calls',
      text: 'Five calls of FLOWER make 60 petals and 240 lines. Only four of those lines ever crossed the network. On the slow links of 1973, that was the point.',
      panel: 'messages',
      anchor: 'Console',
      outlines: [{ window, area: [504, 504, 202, 202], label: 'SCALE 0.3' }],
    },
    {
      ...sending(ROUND_PETAL.replace(/ +#.*/, '')),
      title: 'Change one, change all',
      text: 'We sent a new definition of PETAL, and nothing else. The display remembers the calls, not just their pixels, so it drew all 60 petals again.',
      panel: 'subpictures',
      anchor: 'Subpictures',
    },
    {
      title: 'Give every petal a vein',
      text: 'Add a line up the middle of the petal, from (0, 0) to (0, 0.4), and **Send** the definition. One line should appear 60 times.',
      panel: 'subpictures',
      anchor: 'Console',
      console: ROUND_PETAL,
      task: {
        hint: 'Just below `SUBHED PETAL`, add the two lines `MOVEA 0 0` and `DRAWA 0 0.4`.',
        praise: 'One definition changed the whole garden.',
        checks: [
          { window, lit: [357, 465, 7, 7] },
          { window, lit: [465, 357, 7, 7] },
          { window, lit: [601, 655, 7, 7] },
        ],
      },
    },
  ],
};
