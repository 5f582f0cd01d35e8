import { useState, type ReactNode } from 'react';
import type { Task } from '../../../examples/lessons/lesson.ts';
import { Button } from '../../kit/Button.tsx';
import { Icon } from '../../kit/Icon.tsx';
import { useSummary } from '../../machine/services.ts';
import { useOutlines } from '../../stores/outlines.ts';
import styles from './Card.module.css';
import { Prose } from './Prose.tsx';
import { Ring } from './Ring.tsx';
import type { Place } from './store.ts';
import { TruthTable } from './TruthTable.tsx';

/** One playing of one step. */
export function StepView({ place }: { readonly place: Place }): ReactNode {
  const { title, text, anchor, task, truthTable } = place.lesson.steps[place.index];
  const progress = useSummary('lessons', 'progress');
  // Once done it stays done, whatever the learner tries next.
  const [isDone, setDone] = useState(false);
  if (progress?.isDone && !isDone) setDone(true);
  useOutlines('lesson', progress?.outlines);
  return (
    <div className={styles.step} aria-busy={!progress}>
      <div className={styles.words}>
        <h3>{task ? `Your turn: ${title[0].toLowerCase()}${title.slice(1)}` : title}</h3>
        <p>
          <Prose text={text} />
        </p>
        {task && <Verdict task={task} isDone={isDone} />}
      </div>
      {truthTable && <TruthTable firstMode={truthTable.mode} />}
      <Ring anchor={anchor} />
    </div>
  );
}

function Verdict({ task, isDone }: { readonly task: Task; readonly isDone: boolean }): ReactNode {
  const [showsHint, setShowsHint] = useState(false);
  return (
    <div className={styles.verdict} data-done={isDone}>
      <p role="status" aria-label="Task">
        <Icon name={isDone ? 'check' : 'target'} />
        <span>
          <b>{isDone ? 'Done.' : 'Not done yet.'}</b>{' '}
          {(isDone || showsHint) && <Prose text={isDone ? task.praise : task.hint} />}
        </span>
      </p>
      {!isDone && (
        <Button pressed={showsHint} onClick={() => setShowsHint(!showsHint)}>
          Hint
        </Button>
      )}
    </div>
  );
}
