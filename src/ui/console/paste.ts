import { MAX_TYPED_CHARACTERS, type Source } from '../../worker/workspace.ts';
import { attempt } from '../kit/notices.ts';
import { attachment, sourceOf } from './source.ts';

export const PASTE_NAME = 'Pasted text';

/** Encoding ten megabytes at once would freeze the page. */
const CHARACTERS_PER_TURN = 250_000;

let pasting: Promise<unknown> = Promise.resolve();

/** Resolves once the console holds all that has been pasted. */
export function pasteDone(): Promise<unknown> {
  return pasting;
}

/** Hands the joined texts to `put`: short text at once, and long text as an attachment a moment later. */
export function paste(texts: readonly string[], put: (source: Source) => void): void {
  if (texts.reduce((sum, text) => sum + text.length, 0) <= MAX_TYPED_CHARACTERS) {
    put(sourceOf(PASTE_NAME, texts.join('')));
    return;
  }
  const done = pasting.then(async () => put(attachment(PASTE_NAME, await encodeInTurns(texts))));
  pasting = Promise.allSettled([done]);
  attempt(() => done);
}

async function encodeInTurns(texts: readonly string[]): Promise<Blob> {
  const parts: Blob[] = [];
  for (const text of texts) {
    for (let start = 0; start < text.length;) {
      await new Promise((resolve) => setTimeout(resolve));
      const splitsPair = (text.codePointAt(start + CHARACTERS_PER_TURN - 1) ?? 0) > 0xffff;
      const end = start + CHARACTERS_PER_TURN + Number(splitsPair);
      parts.push(new Blob([text.slice(start, end)]));
      start = end;
    }
  }
  return new Blob(parts);
}
