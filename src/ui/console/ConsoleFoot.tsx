import type { ReactNode } from 'react';
import type { Inspection } from '../../worker/files/reading.ts';
import { sameSource } from '../../worker/workspace.ts';
import { Button } from '../kit/Button.tsx';
import { byteSize } from '../kit/format.ts';
import { Icon } from '../kit/Icon.tsx';
import { Banner } from '../kit/layout.tsx';
import { attempt } from '../kit/notices.ts';
import { useLoan } from '../stores/loan.ts';
import { useStatus } from '../stores/status.ts';
import { useWorkspace } from '../stores/workspace.ts';
import styles from './Console.module.css';
import { Progress } from './Progress.tsx';
import { send, streamToContinue } from './send.ts';
import { linkedStream, useRefusal } from './source.ts';
import { updateStream } from './streams.ts';

interface FootProps {
  readonly id: string;
  readonly inspection: Inspection | undefined;
}

/** One line on what the console holds and what a Send would do with it, and the progress of long work. */
export function ConsoleFoot({ id, inspection }: FootProps): ReactNode {
  return (
    <div className={styles.foot}>
      <div id={id} className={styles.verdict}>
        <Stopped />
        <Verdict inspection={inspection} />
      </div>
      <Progress />
    </div>
  );
}

function Stopped(): ReactNode {
  const stream = useWorkspace(({ streams, current }) => streams.find(({ id }) => id === current));
  if (stream?.stoppedAt === undefined) return null;
  const { id, title, stoppedAt, bytes } = stream;
  return (
    <Banner text={`Stopped ${title} after ${byteSize(stoppedAt)} of ${byteSize(bytes.size)}.`}>
      <Button variant="quiet" icon="play" onClick={() => updateStream(id, { stoppedAt: undefined })}>
        Draw the rest
      </Button>
    </Banner>
  );
}

function sentence(clause: string): string {
  return /[.?]$/.test(clause) ? clause : `${clause}.`;
}

function Verdict({ inspection }: Pick<FootProps, 'inspection'>): ReactNode {
  const workspace = useWorkspace();
  const refused = useRefusal((state) => state.refused);
  const isBorrowed = useStatus(({ borrower }) => borrower !== undefined);
  const isLent = useLoan(({ loan }) => loan !== undefined);
  const example = linkedStream(workspace)?.example;
  if (refused && sameSource(refused.source, workspace.console)) {
    return (
      <p role="alert" data-tone="error">
        <Icon name="error" /> Not sent: {sentence(refused.refusal)}
      </p>
    );
  }
  if (workspace.machine === 'qvss' && !isLent) {
    return (
      <p data-tone="warning">
        <Icon name="warning" /> The protocols need a QDSS. Your streams are kept, and drawn when you choose one.
      </p>
    );
  }
  if (example === 'welcome' && !isBorrowed) {
    return (
      <p data-tone="accent">
        These bytes drew the picture. Paste your own dump here and press Send, or drop a file anywhere.
      </p>
    );
  }
  if (!inspection && typeof workspace.console !== 'string') return <p>Not read yet. Send reads and draws it.</p>;
  if (!inspection) return <p>Ctrl+Enter sends. A file can be dropped anywhere on the page.</p>;
  if (inspection.refusal !== undefined) return <p>Cannot be read yet: {sentence(inspection.refusal)}</p>;
  const { bytes, format, firstBytes, notes } = inspection;
  const continued = streamToContinue(workspace, inspection);
  const ownOutcome = continued ? `adds them to ${continued.title}` : 'starts a new stream';
  const outcome = isLent ? 'draws them in the lesson. Your own text is kept' : ownOutcome;
  return (
    <>
      <div className={styles.outcome}>
        <p className={styles.oneLine}>
          {byteSize(bytes.size)}
          {linkedStream(workspace) ? `, sent. Another Send ${outcome}.` : `. Send ${outcome}.`}{' '}
          {format === 'listing' && <code>{firstBytes}</code>}
        </p>
        {continued && !isLent && !linkedStream(workspace) && (
          <Button
            variant="quiet"
            icon="reset"
            title={`Draw them alone, in place of all that ${continued.title} holds`}
            onClick={() => attempt(() => send(continued))}
          >
            Replace it instead
          </Button>
        )}
      </div>
      {notes.map((note) => (
        <p key={note} data-tone="warning">
          <Icon name="note" /> {note}
        </p>
      ))}
    </>
  );
}
