import { useId, useState, type ReactNode } from 'react';
import type { ClientState } from '../../../worker/services/bridge.ts';
import { Button } from '../../kit/Button.tsx';
import { Dialog } from '../../kit/Dialog.tsx';
import { chooseFile } from '../../kit/files.ts';
import { messageOf } from '../../kit/format.ts';
import { service } from '../../machine/services.ts';
import styles from './live.module.css';

interface FileDialogProps {
  readonly client: ClientState;
  readonly onDone: () => void;
}

/** Answers REQUEST_FILE. */
export function FileDialog({ client: { id, title }, onDone }: FileDialogProps): ReactNode {
  const [path, setPath] = useState('');
  const [failure, setFailure] = useState<string>();
  const form = useId();
  const bridge = service('bridge');

  function finishWith(action: Promise<void>): void {
    action.then(onDone, (error) => setFailure(messageOf(error)));
  }

  async function pick(): Promise<void> {
    const file = await chooseFile();
    if (file) finishWith(bridge.store(file).then((stored) => bridge.answer(id, stored)));
  }

  const cancel = (): void => finishWith(bridge.cancelRequests(id));
  const actions = (
    <>
      <Button onClick={cancel}>Cancel</Button>
      <Button variant="primary" type="submit" form={form} disabled={path === ''}>
        Reply
      </Button>
    </>
  );
  return (
    <Dialog title={`${title} asks for a file`} onClose={cancel} actions={actions}>
      <form
        id={form}
        className={styles.stack}
        onSubmit={(event) => {
          event.preventDefault();
          finishWith(bridge.answer(id, path));
        }}
      >
        <label className={styles.path}>
          Absolute path, on the client’s machine
          <input type="text" value={path} spellCheck={false} onChange={(event) => setPath(event.target.value)} />
        </label>
        <div className={styles.row}>
          <Button onClick={() => void pick()}>Pick a file…</Button>
          <span className={styles.muted}>The client gets the path of a temporary copy.</span>
        </div>
        {failure && (
          <p className={styles.failure} role="alert">
            {failure}
          </p>
        )}
        <p className={styles.muted}>
          Cancel sends nothing, and leaves the client waiting. You can answer later from the lamp in the toolbar.
        </p>
      </form>
    </Dialog>
  );
}
