import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Button } from '../../kit/Button.tsx';
import { Banner } from '../../kit/layout.tsx';
import { attempt } from '../../kit/notices.ts';
import { useProgramLine } from '../../stores/program-line.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { goToLine } from './editor/lines.ts';
import { Output } from './Output.tsx';
import styles from './Program.module.css';
import { RunBar } from './RunBar.tsx';
import { editor } from './running.ts';
import { openText, useSetAside } from './texts.ts';

export function ProgramPanel(): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (editor.dom.parentNode !== frame.current) frame.current?.append(editor.dom);
    editor.requestMeasure();
  }, []);

  const line = useProgramLine((pointed) => pointed.line);
  useEffect(() => {
    if (line === undefined) return;
    goToLine(editor, line);
    useProgramLine.setState({ line: undefined });
  }, [line]);

  return (
    <>
      <RunBar />
      <Notes />
      <div ref={frame} className={styles.editor} data-anchor="program-editor" />
      <Output />
    </>
  );
}

function Notes(): ReactNode {
  const origin = useWorkspace(({ programNotes }) => programNotes?.origin);
  const aside = useSetAside(({ text }) => text);
  return (
    <>
      {origin && <Banner text={`This program came from ${origin}. It runs only when you press Run: read it first.`} />}
      {aside !== undefined && (
        <Banner text="Your edited program is kept aside, in the Programs menu.">
          <Button variant="quiet" icon="reset" onClick={() => attempt(() => openText(aside))}>
            Bring it back
          </Button>
          <Button
            variant="quiet"
            icon="close"
            label="Hide this note"
            onClick={() => useSetAside.setState({ text: undefined })}
          />
        </Banner>
      )}
    </>
  );
}
