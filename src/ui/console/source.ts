import { create } from 'zustand';
import type { Refused, Request } from '../../worker/files/reading.ts';
import {
  MAX_TITLE_LENGTH,
  MAX_TYPED_CHARACTERS,
  newId,
  sameSource,
  type Attachment,
  type Source,
  type StreamInput,
  type Workspace,
} from '../../worker/workspace.ts';
import { notify } from '../kit/notices.ts';
import { endLoan } from '../stores/loan.ts';
import { useWorkspace } from '../stores/workspace.ts';

/** The refusal of the last Send. It holds for as long as the console holds that source and choices. */
export const useRefusal = create<{ readonly refused?: Refused & { readonly source: Source } }>(() => ({}));

useWorkspace.subscribe((now, before) => {
  const choices = ['format', 'protocol', 'codes', 'current'] as const;
  if (choices.some((choice) => now[choice] !== before[choice])) useRefusal.setState({ refused: undefined });
});

export function requestOf({ console: source, format, protocol, codes }: Workspace): Request {
  return { source, format, protocol, codes };
}

export function attachment(name: string, contents: Blob): Attachment {
  return { id: newId(), name: name.slice(0, MAX_TITLE_LENGTH), contents };
}

/** Text for the text box if it is short enough, and otherwise an attachment. */
export function sourceOf(name: string, text: string): Source {
  // A text box has only one kind of line ending, and positions in the text must agree with it.
  return text.length > MAX_TYPED_CHARACTERS ? attachment(name, new Blob([text])) : text.replace(/\r\n?/g, '\n');
}

/** The current stream, if its last bytes came from what the console holds. */
export function linkedStream({ streams, current, console: source }: Workspace): StreamInput | undefined {
  return streams.find((stream) => stream.id === current && sameSource(stream.source, source));
}

/** Whether the console holds something that is nowhere else. */
export function holdsUnsent({ streams, console: source }: Workspace): boolean {
  const isBlank = typeof source === 'string' && source.trim() === '';
  return !isBlank && !streams.some((stream) => sameSource(stream.source, source));
}

/** Puts something new in the console, to be detected afresh. Unsent text can be brought back. */
export function replaceSource(source: Source): void {
  endLoan();
  const workspace = useWorkspace.getState();
  if (holdsUnsent(workspace) && typeof workspace.console === 'string') {
    const action = { label: 'Bring it back', run: () => replaceSource(workspace.console) };
    notify({ key: 'replaced', text: 'The console held text that you had not sent.', action });
  }
  useWorkspace.setState({ console: source, format: 'auto', protocol: 'auto' });
}
