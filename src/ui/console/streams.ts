import { proxy } from 'comlink';
import type { ProtocolName } from '../../core/protocols/messages.ts';
import { MAX_STREAMS, newId, sameSource, type StreamInput } from '../../worker/workspace.ts';
import { attempt, notify } from '../kit/notices.ts';
import { onWorkerStart } from '../machine/connection.ts';
import { service } from '../machine/services.ts';
import { useScreenPointer } from '../screen/events.ts';
import { setCurrentStream } from '../stores/current-stream.ts';
import { endLoan } from '../stores/loan.ts';
import { useStatus } from '../stores/status.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { holdsUnsent, linkedStream } from './source.ts';

export const PROTOCOL_TITLES: Readonly<Record<ProtocolName, string>> = { nibble: 'Nibble', rfc493: 'RFC 493' };

function findInput(id: string): StreamInput | undefined {
  return useWorkspace.getState().streams.find((stream) => stream.id === id);
}

export function updateStream(id: string, change: Partial<StreamInput>): void {
  useWorkspace.setState(({ streams }) => ({
    streams: streams.map((stream) => (stream.id === id ? { ...stream, ...change } : stream)),
  }));
}

/** Adds a stream, makes it current and returns its id. It takes the place of the welcome, and an example that of any other example. */
export function addStream(input: Omit<StreamInput, 'id'>, replacedId?: string): string {
  const kept = useWorkspace
    .getState()
    .streams.filter(({ id }) => id !== replacedId)
    .filter(({ example }) => example === undefined || (example === 'chosen' && !input.example));
  if (kept.length >= MAX_STREAMS) {
    throw new Error(`${MAX_STREAMS} streams are open, which is the most that the page takes. Close one first.`);
  }
  const id = newId();
  useWorkspace.setState({ streams: [...kept, { ...input, id }], current: id });
  return id;
}

/** Starts a stream over with other bytes, and offers to undo that. */
export function replaceStream(old: StreamInput, input: Omit<StreamInput, 'id' | 'title'>): void {
  const id = addStream({ ...input, title: old.title }, old.id);
  notify({ key: 'closed', text: `Replaced ${old.title}.`, action: { label: 'Undo', run: () => addStream(old, id) } });
}

export function unusedTitle(): string {
  const titles = new Set(useWorkspace.getState().streams.map(({ title }) => title));
  let number = 1;
  while (titles.has(`Stream ${number}`)) number++;
  return `Stream ${number}`;
}

/** Brings its window to the front, and its text back to the console unless that would lose something. */
export async function chooseStream(id: string): Promise<void> {
  const source = findInput(id)?.source;
  if (source !== undefined && !holdsUnsent(useWorkspace.getState())) useWorkspace.setState({ console: source });
  setCurrentStream(id);
  await service('machine').popStream(id);
}

/** Leaves no stream current, so that the next Send starts one. An example's text makes way too. */
export async function beginNewStream(): Promise<void> {
  endLoan();
  if (linkedStream(useWorkspace.getState())?.example) useWorkspace.setState({ console: '' });
  useWorkspace.setState({ current: undefined });
  await service('machine').giveBack();
}

export async function closeStream(id: string): Promise<void> {
  const closed = findInput(id);
  const { streams, console: source } = useWorkspace.getState();
  const left = streams.filter((stream) => stream !== closed);
  const isTyped = typeof source === 'string' && !closed?.example;
  const cleared = !isTyped && sameSource(closed?.source, source);
  useWorkspace.setState({ streams: left, current: left.at(-1)?.id, console: cleared ? '' : source });
  if (!closed) await service('inputs').close(id);
  else if (!closed.example) {
    notify({ key: 'closed', text: `Closed ${closed.title}.`, action: { label: 'Undo', run: () => addStream(closed) } });
  }
}

/** Stops drawing a stream where it stands. The page keeps all its bytes. */
export async function stopStream(id: string): Promise<void> {
  const stoppedAt = await service('inputs').cancel(id);
  if (stoppedAt < (findInput(id)?.bytes.size ?? 0)) updateStream(id, { stoppedAt });
}

/** Holds for the next Send, and for the current stream if that came from what the console holds. */
export function overruleProtocol(protocol: ProtocolName | 'auto'): void {
  useWorkspace.setState({ protocol });
  const linked = linkedStream(useWorkspace.getState());
  if (linked && !linked.example && protocol !== 'auto') updateStream(linked.id, { protocol });
}

/** Closing a window on the screen closes its stream, and bringing one to the front chooses it. */
export function followWindows(): void {
  onWorkerStart(() => service('inputs').watchClosing(proxy((id: string) => attempt(() => closeStream(id)))));
  let pressed = false;
  useScreenPointer.subscribe(({ dragging, position }) => (pressed = dragging || (pressed && position !== undefined)));
  useStatus.subscribe(({ frontStream }, before) => {
    if (pressed && frontStream !== undefined && frontStream !== before.frontStream)
      attempt(() => chooseStream(frontStream));
  });
}
