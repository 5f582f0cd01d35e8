// Other texts for the editor: examples, files, and edited programs that these have replaced.
import { create } from 'zustand';
import { loadProgramSource, PROGRAM_EXAMPLES, type ProgramExample } from '../../../examples/programs/index.ts';
import { MAX_PROGRAM_CHARACTERS, type ProgramNotes } from '../../../worker/workspace.ts';
import { chooseFile, download } from '../../kit/files.ts';
import { counted, grouped } from '../../kit/format.ts';
import type { MenuSection } from '../../kit/Menu.tsx';
import { showPanel } from '../../stores/view.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { editor, run, stop } from './running.ts';
import { STARTER } from './starter.ts';

const MAX_PROGRAMS_ASIDE = 10;
const LABEL_CHARACTERS = 48;

/** The text that was last kept aside, for as long as the panel should say so. */
export const useSetAside = create<{ readonly text: string | undefined }>(() => ({ text: undefined }));

async function isEdited(text: string): Promise<boolean> {
  if (text.trim() === '' || text === STARTER) return false;
  return !(await Promise.all(PROGRAM_EXAMPLES.map(loadProgramSource))).includes(text);
}

/** What the user wrote is kept aside. */
async function replaceText(program: string, programNotes?: ProgramNotes): Promise<void> {
  const old = useWorkspace.getState().program ?? STARTER;
  const kept = (await isEdited(old)) ? [old] : [];
  useWorkspace.setState(({ programsAside = [] }) => ({
    program,
    programNotes,
    programsAside: [...new Set([...kept, ...programsAside])]
      .filter((text) => text !== program)
      .slice(0, MAX_PROGRAMS_ASIDE),
  }));
  useSetAside.setState(({ text }) => ({ text: [...kept, text].find((candidate) => candidate !== program) }));
}

export async function runExample(example: ProgramExample): Promise<void> {
  showPanel('program');
  const text = await loadProgramSource(example);
  await replaceText(text, example.device === useWorkspace.getState().machine ? undefined : { device: example.device });
  await run();
}

export async function openText(text: string, notes?: ProgramNotes): Promise<void> {
  await stop();
  await replaceText(text, notes);
}

async function openFile(): Promise<void> {
  const file = await chooseFile();
  if (!file) return;
  const refuse = (cause: string): Error => new Error(`${file.name} was not opened: ${cause}.`);
  if (file.size > MAX_PROGRAM_CHARACTERS) throw refuse(`it has more than ${grouped(MAX_PROGRAM_CHARACTERS)} bytes`);
  const text = await file.text();
  if (text.includes('\0')) throw refuse('it is not text');
  await openText(text, { origin: `the file ${file.name}` });
}

export function textSections(): MenuSection[] {
  const save = (): void => download('program.mjs', new Blob([editor.state.doc.toString()]));
  const items = [
    { label: 'New program', run: () => openText(STARTER) },
    { label: 'Open a program…', run: openFile },
    { label: 'Download this program', detail: 'For qdss run', run: save },
  ];
  const aside = (useWorkspace.getState().programsAside ?? []).map((text) => ({
    label: text.trim().split('\n', 1)[0].slice(0, LABEL_CHARACTERS),
    detail: counted(text.trimEnd().split('\n').length, 'line'),
    run: () => openText(text),
  }));
  return [{ items }, { title: 'Kept aside', items: aside }];
}
