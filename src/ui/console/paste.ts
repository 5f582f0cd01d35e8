import type { Source } from '../../worker/workspace.ts';
import { attempt } from '../kit/notices.ts';
import { asJob } from '../stores/jobs.ts';
import { attachment, fitsTextBox, forTextBox } from './source.ts';

export const PASTE_NAME = 'Pasted text';

/** Encoding ten megabytes at once would freeze the page. */
const CHARACTERS_PER_TURN = 250_000;

const pastes = new Set<Promise<unknown>>();

/** Resolves once the console holds all that has been pasted, and fails as aborted if that is canceled. */
export function pasteDone(): Promise<unknown> {
  return Promise.all(pastes);
}

/** Hands the joined texts to `put`: short text at once, and long text as an attachment a moment later. */
export function paste(texts: readonly string[], put: (source: Source) => void): void {
  if (fitsTextBox(...texts)) return put(forTextBox(texts.join('')));
  const canceling = new AbortController();
  const earlier = pasteDone();
  const done = asJob({ label: `Reading ${PASTE_NAME}`, cancel: () => canceling.abort() }, async (report) => {
    await earlier;
    put(attachment(PASTE_NAME, await encodeInTurns(texts, canceling.signal, report)));
  });
  pastes.add(done);
  attempt(() => done.finally(() => pastes.delete(done)));
}

async function encodeInTurns(
  texts: readonly string[],
  canceled: AbortSignal,
  report: (done: number) => void,
): Promise<Blob> {
  const turns = texts.reduce((sum, text) => sum + Math.ceil(text.length / CHARACTERS_PER_TURN), 0);
  const parts: Blob[] = [];
  for (const text of texts) {
    for (let start = 0; start < text.length;) {
      await new Promise((resolve) => setTimeout(resolve));
      canceled.throwIfAborted();
      const splitsPair = (text.codePointAt(start + CHARACTERS_PER_TURN - 1) ?? 0) > 0xffff;
      const end = start + CHARACTERS_PER_TURN + Number(splitsPair);
      parts.push(new Blob([text.slice(start, end)]));
      report(parts.length / turns);
      start = end;
    }
  }
  return new Blob(parts);
}
