import { useLayoutEffect, useSyncExternalStore, type ReactNode } from 'react';
import { Console } from '../console/Console.tsx';
import { ErrorBoundary } from '../kit/ErrorBoundary.tsx';
import { Screen } from '../screen/Screen.tsx';
import { useView } from '../stores/view.ts';
import { Dialogs } from './Dialogs.tsx';
import { Notices } from './Notices.tsx';
import { Panels } from './Panels.tsx';
import styles from './shell.module.css';
import { Split } from './Split.tsx';
import { StatusLine } from './StatusLine.tsx';
import { Toolbar } from './Toolbar.tsx';

/** As in shell.module.css. */
const NARROW = '(max-width: 860px)';

function watchWidth(onChange: () => void): () => void {
  addEventListener('resize', onChange);
  return () => removeEventListener('resize', onChange);
}

export function App(): ReactNode {
  const narrow = useSyncExternalStore(watchWidth, () => matchMedia(NARROW).matches);
  const theme = useView((view) => view.theme);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  const screen = (
    <ErrorBoundary name="The screen">
      <Screen />
    </ErrorBoundary>
  );
  const console = (
    <ErrorBoundary name="The console">
      <Console />
    </ErrorBoundary>
  );
  return (
    <div className={styles.app}>
      <Toolbar />
      {narrow ? (
        <main className={styles.stack}>
          {screen}
          {console}
          <Panels />
        </main>
      ) : (
        <main className={styles.main}>
          <Split label="Width of the panels" direction="row" share={45} least={320}>
            <Split label="Height of the console" direction="column" share={22} least={120}>
              {screen}
              {console}
            </Split>
            <Panels />
          </Split>
        </main>
      )}
      <StatusLine />
      <Notices />
      <Dialogs />
    </div>
  );
}
