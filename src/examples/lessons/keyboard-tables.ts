import type { Action, Lesson } from './lesson.ts';

const window = 'Typewriter';
const TOP_ROW: Action = { do: 'type', keys: 'KeyQ KeyW KeyE KeyR KeyT KeyY Enter' };

export const KEYBOARD_TABLES: Lesson = {
  name: 'keyboard-tables',
  title: 'Keyboard tables and compose',
  summary: 'From a key’s position to a character',
  steps: [
    {
      title: 'A keyboard knows no letters',
      text: 'It only reports which key went down, by position. The driver looks that up in a **keyboard table**, which has eight characters for each key: one for each mix of Shift, Ctrl and Lock. We pressed keys 14 to 19; click any key below to see its eight.',
      panel: 'keyboard',
      anchor: 'key-states',
      actions: [{ do: 'open', window, area: [62, 170, 900, 500] }, { do: 'keyboard', window, hasAst: true }, TOP_ROW],
      outlines: [{ window, area: [20, 400, 260, 80] }],
    },
    {
      title: 'Another table, another layout',
      text: 'One QIO has loaded a French table, and we pressed the same six keys again. Key 19 now gives z. The table is private to this program’s entry on the keyboard list, so no other program is affected.',
      panel: 'keyboard',
      anchor: 'LK201 keyboard',
      actions: [{ do: 'layout', window, layout: 'French' }, TOP_ROW],
      outlines: [{ window, area: [230, 320, 40, 80] }],
    },
    {
      title: 'More characters than keys',
      text: "Back on the first table, no key gives é. So we pressed **Compose**, then `e`, then `'`, and the driver found the pair in its **compose table** and delivered a single token. Click the screen and try it: Compose is the right Alt key.",
      panel: 'keyboard',
      anchor: 'compose-sequences',
      actions: [
        { do: 'layout', window, layout: 'North American' },
        { do: 'type', keys: 'KeyC KeyA KeyF AltRight KeyE Quote Enter' },
      ],
      outlines: [{ window, area: [150, 240, 40, 80] }],
    },
    {
      title: 'Invent a sequence',
      text: 'A sequence can give a whole string. Add one that turns Compose, `v`, `x` into `VAX`, load it into the driver, and type it.',
      panel: 'keyboard',
      anchor: 'compose-sequences',
      task: {
        hint: 'Fill in v, x and VAX, press **Add**, then **Load tables** at the top. Then click the screen and type right Alt, v and x, or scroll up and click them on the LK201.',
        praise: 'Three keystrokes went in, three other tokens came out, and the program never knew.',
        checks: [
          { window, composes: 'vx' },
          { window, typed: 'VAX' },
        ],
      },
    },
  ],
};
