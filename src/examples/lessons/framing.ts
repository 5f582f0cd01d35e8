import type { Action, Lesson, Step } from './lesson.ts';

const window = 'Five lamps';
const LEFT_EDGES = [30, 180, 330, 480, 630];

const SOCKETS = `SET_BACKGROUND_COLOR 20 33 66
CLEAR
SET_DRAWING_COLOR 102 112 124
FILL_RECTANGLE 0 148 800 4
${LEFT_EDGES.map((x) => `FILL_RECTANGLE ${x + 68} 150 4 60\nFILL_RECTANGLE ${x + 48} 204 44 36`).join('\n')}
SET_DRAWING_COLOR 52 66 96
${LEFT_EDGES.map((x) => `FILL_OVAL ${x} 230 140 140`).join('\n')}
SET_DRAWING_COLOR 247 211 68`;

const REPAINT = 'FF 00 00 00 01 0C          # REPAINT';

/** A FILL_OVAL that lights a lamp, or would if it were whole. */
function lamp(header: string, x: string, size = '00 00 08 0C  00 00 08 0C'): string {
  return `${header.padEnd(27)}# The header
${x}  00 00 0E 06   # x and y
${size.padEnd(27)}# width and height
${REPAINT}`;
}

function send(text: string): Action {
  return { do: 'send', window, protocol: 'nibble', text, selects: true };
}

function outline(index: number, label: string): Step['outlines'] {
  return [{ window, area: [LEFT_EDGES[index], 230, 140, 140], label }];
}

const HEADER = 'FF 00 00 01 01 0B';
const NO_SYNC = '00 00 01 01 0B';
const WHOLE = lamp(HEADER, '00 00 01 0E');
const CUT_SHORT = lamp(HEADER, '00 00 0B 04', '00 00 08 0C  00 00');
const HEADLESS = lamp(NO_SYNC, '00 01 04 0A');
const FOUND_AGAIN = lamp(HEADER, '00 01 0E 00');

export const FRAMING: Lesson = {
  name: 'framing',
  title: 'Framing',
  summary: 'Lose SYNC, and find it again',
  steps: [
    {
      title: 'Where does a message begin?',
      text: 'A connection delivers bytes with no gaps between messages. So each begins with **SYNC**, the byte `FF`, and then says how long it is. Every other byte is 15 or less, so SYNC can never be mistaken for data.',
      panel: 'messages',
      anchor: 'Details',
      console: WHOLE,
      actions: [{ do: 'send', window, protocol: 'nibble', text: SOCKETS }, send(WHOLE)],
      outlines: outline(0, 'A whole message'),
    },
    {
      title: 'Two bytes go missing',
      text: 'The second lamp’s message promises 17 nibbles, but the next SYNC arrives after 15. The decoder does not guess: it drops the message and reports an error. The lamp stays dark.',
      panel: 'messages',
      anchor: 'Details',
      console: CUT_SHORT,
      actions: [send(CUT_SHORT)],
      outlines: outline(1, 'Cut short'),
    },
    {
      title: 'SYNC itself is lost',
      text: 'The third lamp’s message is perfect, except that its `FF` is gone. Without it, the other 21 bytes belong to no message. The decoder skips them all, looking for a SYNC.',
      panel: 'messages',
      anchor: 'Details',
      console: HEADLESS,
      actions: [send(HEADLESS)],
      outlines: outline(2, 'No SYNC'),
    },
    {
      title: 'And found again',
      text: 'At the very next `FF` the decoder is back in step, and the fourth lamp lights. Each accident cost one message and no more. That is what the protocol buys by using only half of every byte.',
      panel: 'messages',
      anchor: 'Messages',
      console: FOUND_AGAIN,
      actions: [send(FOUND_AGAIN)],
      outlines: outline(3, 'In step again'),
    },
    {
      title: 'Light the last lamp',
      text: 'The message in the console should fill an oval at x = 630, which is 0x0276, but it has two faults. **Send** it, read what Messages says, and mend it until the lamp lights.',
      panel: 'messages',
      anchor: 'Console',
      console: lamp(NO_SYNC, '00 00 02 76'),
      outlines: outline(4, 'Light this'),
      task: {
        hint: 'The header needs `FF` in front. And `76` is two nibbles in one byte: x must be `00 02 07 06`.',
        praise: 'SYNC first, then nothing above 15: the decoder needs no more to stay in step.',
        checks: [{ window, pixel: [700, 300], rgb: 0xf7d344 }],
      },
    },
  ],
};
