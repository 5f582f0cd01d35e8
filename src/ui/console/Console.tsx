import { useId, useState, type ReactNode } from 'react';
import { useWorkspace } from '../stores/workspace.ts';
import { AttachmentView } from './AttachmentView.tsx';
import styles from './Console.module.css';
import { ConsoleBar } from './ConsoleBar.tsx';
import { ConsoleFoot } from './ConsoleFoot.tsx';
import { Editor } from './Editor.tsx';
import { useReading } from './use-reading.ts';

const INVITATION = `Paste bytes as your tools print them (hex, xxd, strace, a C array…), or write a listing:
SET_DRAWING_COLOR 255 128 0
FILL_RECTANGLE 10 10 80 40`;

export function Console(): ReactNode {
  const source = useWorkspace((workspace) => workspace.console);
  const [engaged, setEngaged] = useState(false);
  const { inspection, excerpt, selectAt } = useReading(engaged);
  const verdictId = useId();
  const attached = typeof source !== 'string';
  return (
    <section className={styles.console} aria-label="Console" onFocus={() => setEngaged(true)}>
      <ConsoleBar inspection={inspection} />
      <div className={styles.body}>
        {attached && (
          <AttachmentView attachment={source} excerpt={excerpt} shortText={inspection?.shortText} onCaret={selectAt} />
        )}
        <Editor
          text={attached ? '' : source}
          placeholder={attached ? 'Type or paste here instead' : INVITATION}
          excerpt={excerpt}
          describedBy={verdictId}
          onCaret={(position) => attached || selectAt(position)}
        />
      </div>
      <ConsoleFoot id={verdictId} inspection={inspection} />
    </section>
  );
}
