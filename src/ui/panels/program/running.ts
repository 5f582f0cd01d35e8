import { proxy } from 'comlink';
import { create } from 'zustand';
import { MAX_OUTPUT_LINES } from '../../../worker/services/program/limits.ts';
import type { OutputLine, Phase, Report } from '../../../worker/services/program/reporter.ts';
import { attempt } from '../../kit/notices.ts';
import { insist, onWorkerStart } from '../../machine/connection.ts';
import { service } from '../../machine/services.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { createEditor } from './editor/editor.ts';
import { firstSyntaxError, markProblems, startCounting } from './editor/lines.ts';

interface RunState {
  /** Undefined before the first run. */
  readonly phase: Phase | undefined;
  readonly isShown: boolean;
  readonly output: readonly OutputLine[];
}

/** How long a program has to give way, which leaves the rest of a second for a new worker to start. */
const PATIENCE_MILLISECONDS = 300;

export const useRun = create<RunState>(() => ({ phase: undefined, isShown: false, output: [] }));

/** It outlives the panel's effects, and with it the history of edits. */
export const editor = createEditor(() => attempt(run));

/** Grows with each Run and Stop, so that a Run that still waits for the last program gives way to them. */
let turn = 0;
let hear: ((report: Report) => void) | undefined;

onWorkerStart(() => {
  hear = undefined;
  useRun.setState(({ phase }) => ({ isShown: false, phase: phase && (phase === 'failed' ? phase : 'stopped') }));
});

export async function run(): Promise<void> {
  const mine = ++turn;
  if (useRun.getState().isShown) await insist(service('program').end(), PATIENCE_MILLISECONDS);
  if (mine !== turn) return;
  const { machine, programNotes } = useWorkspace.getState();
  if (programNotes?.origin) useWorkspace.setState({ programNotes: undefined });
  const text = editor.state.doc.toString();
  startCounting(editor);
  useRun.setState({ phase: 'running', isShown: true, output: [] });
  const listener = (report: Report): void => void (hear === listener && take(report));
  hear = listener;
  const script = { text, device: programNotes?.device ?? machine, suspectLine: firstSyntaxError(text) };
  try {
    await service('program').run(script, proxy(listener));
  } catch (error) {
    if (hear === listener) useRun.setState({ phase: 'stopped', isShown: false });
    throw error;
  }
}

export async function stop(): Promise<void> {
  turn++;
  if (useRun.getState().isShown) await insist(service('program').stop(), PATIENCE_MILLISECONDS);
}

function take({ phase, isShown, output: added }: Report): void {
  const output = [...useRun.getState().output, ...added].slice(-MAX_OUTPUT_LINES);
  useRun.setState({ phase, isShown, output });
  if (added.some(({ line }) => line !== undefined)) markProblems(editor, output);
}
