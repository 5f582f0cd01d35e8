import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useView } from '../stores/view.ts';
import styles from './shell.module.css';

interface SplitProps {
  readonly id: string;
  readonly label: string;
  readonly orientation: 'horizontal' | 'vertical';
  /** The second pane's size until the user moves the divider; the first takes the rest. */
  readonly size: string;
  readonly leastSize: string;
  readonly children: readonly [ReactNode, ReactNode];
}

/** Two panes with a divider that is dragged or moved by arrow keys, and stays where it was left. */
export function Split({ id, label, orientation, size, leastSize, children }: SplitProps): ReactNode {
  return (
    <Group
      orientation={orientation}
      defaultLayout={useView.getState().layouts[id]}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction) useView.setState(({ layouts }) => ({ layouts: { ...layouts, [id]: layout } }));
      }}
    >
      <Panel id={`${id}-first`} minSize="20%">
        {children[0]}
      </Panel>
      <Separator className={styles.divider} aria-label={label} />
      <Panel id={`${id}-second`} defaultSize={size} minSize={leastSize}>
        {children[1]}
      </Panel>
    </Group>
  );
}
