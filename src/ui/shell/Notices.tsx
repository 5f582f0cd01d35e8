import type { ReactNode } from 'react';
import { Button } from '../kit/Button.tsx';
import { Icon } from '../kit/Icon.tsx';
import { attempt, dismiss, keyOf, useNotices, type Notice } from '../kit/notices.ts';
import styles from './Notices.module.css';

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <section className={styles.notices} aria-label="Notices" aria-live="polite">
      {notices.map((notice) => (
        <Toast key={keyOf(notice)} notice={notice} />
      ))}
    </section>
  );
}

function Toast({ notice }: { readonly notice: Notice }): ReactNode {
  const { text, severity = 'note', action } = notice;
  const close = (): void => dismiss(keyOf(notice));
  return (
    <div className={styles.notice} data-severity={severity} role={severity === 'note' ? undefined : 'alert'}>
      <Icon name={severity} />
      <p>{text}</p>
      {action && (
        <Button
          onClick={() => {
            close();
            attempt(action.run);
          }}
        >
          {action.label}
        </Button>
      )}
      <Button variant="quiet" icon="close" label="Dismiss" onClick={close} />
    </div>
  );
}
