import type { Lesson } from './lesson.ts';

export const INPUT_LISTS: Lesson = {
  name: 'input-lists',
  title: 'Lists, ASTs and type-ahead',
  summary: 'Who gets a key, and when',
  steps: [
    {
      title: 'A key becomes a token',
      text: 'The driver turns each keystroke into a **token** of 32 bits. It then interrupts the program by calling a routine that the program has named, an **AST** (asynchronous system trap). Click the screen and type: the editor’s AST writes each token.',
      panel: 'input',
      anchor: 'last-tokens',
      actions: [
        { do: 'open', window: 'Editor', area: [62, 460, 900, 320] },
        { do: 'keyboard', window: 'Editor', hasAst: true },
        { do: 'type', keys: 'KeyH KeyE KeyL KeyL KeyO Space' },
      ],
      outlines: [{ window: 'Editor' }],
    },
    {
      title: 'The top of the list gets the keys',
      text: 'Two programs now want the one keyboard, so each has an entry on the **keyboard list**: the editor on channel 6, the shell on channel 10. Only the first entry gets tokens, and a new one goes first. Press **Cycle** to give the other its turn.',
      panel: 'input',
      anchor: 'Keyboard list',
      actions: [
        { do: 'open', window: 'Shell', area: [62, 70, 900, 320] },
        { do: 'keyboard', window: 'Shell', hasAst: true },
        { do: 'type', keys: 'KeyR KeyU KeyN Enter' },
      ],
      outlines: [{ window: 'Shell', label: 'First on the list' }],
    },
    {
      title: 'No AST? Tokens wait',
      text: 'The shell is busy, and has turned its AST off. We typed “dir” anyway, and the tokens wait in its entry’s **type-ahead buffer**. That holds 32; one more is dropped, with a ring of the bell.',
      panel: 'input',
      anchor: 'Keyboard list',
      actions: [
        { do: 'keyboard', window: 'Shell', hasAst: false },
        { do: 'type', keys: 'KeyD KeyI KeyR' },
      ],
      outlines: [{ window: 'Shell', label: 'Busy' }],
    },
    {
      title: 'Nothing is lost',
      text: 'The shell has turned its AST on again. The driver called it three times, once for each waiting token and in their order. The end of the trace shows the QIO, and then the three ASTs.',
      panel: 'trace',
      anchor: 'trace-list',
      actions: [{ do: 'keyboard', window: 'Shell', hasAst: true }],
      outlines: [{ window: 'Shell' }],
    },
    {
      title: 'Type in the editor',
      text: 'The shell is busy again, and still first on the list. Get the word `vax` to appear in the editor.',
      panel: 'input',
      anchor: 'Keyboard list',
      actions: [{ do: 'keyboard', window: 'Shell', hasAst: false }],
      outlines: [{ window: 'Editor', label: 'Type here' }],
      task: {
        hint: 'Press **Cycle** to put the editor’s entry first. Then click the screen and type, or click the keys in the Keyboard panel.',
        praise: 'You changed the list, which is all that “giving a window the focus” means.',
        checks: [{ window: 'Editor', typed: 'vax' }],
      },
    },
  ],
};
