import { useId, useMemo, useState, type ReactNode } from 'react';
import { SCREEN } from '../../../core/hardware/video-memory.ts';
import { Button } from '../../kit/Button.tsx';
import { Dialog } from '../../kit/Dialog.tsx';
import { attempt } from '../../kit/notices.ts';
import { useOutlines } from '../../stores/outlines.ts';
import styles from './Input.module.css';
import { between, OUTLINE_OWNER, outlineOf, type NewRegion } from './new-region.ts';

const [RIGHT, TOP] = [SCREEN.width - 1, SCREEN.height - 1];

/** In the order of the driver's rectangle block. */
const EDGES = [
  { name: 'Left', first: 0, most: RIGHT },
  { name: 'Bottom', first: 0, most: TOP },
  { name: 'Right', first: RIGHT, most: RIGHT },
  { name: 'Top', first: TOP, most: TOP },
];

/** Takes a region's rectangle as four numbers, so that it needs no pointer. */
export function RegionDialog({ purpose, add, onClose }: NewRegion & { readonly onClose: () => void }): ReactNode {
  const formId = useId();
  const [texts, setTexts] = useState(EDGES.map(({ first }) => String(first)));
  const region = useMemo(() => {
    const [left, bottom, right, top] = texts.map(Number);
    return between({ x: left, y: bottom }, { x: right, y: top });
  }, [texts]);
  useOutlines(
    OUTLINE_OWNER,
    useMemo(() => outlineOf(region), [region]),
  );

  const submit = (
    <Button variant="primary" type="submit" form={formId}>
      Add the region
    </Button>
  );
  return (
    <Dialog title={`A region for ${purpose}`} onClose={onClose} actions={submit}>
      <p>It includes its four edges. The screen’s lower left corner is (0, 0), and y runs up.</p>
      <form
        id={formId}
        className={styles.edges}
        onSubmit={(event) => {
          event.preventDefault();
          onClose();
          attempt(() => add(region));
        }}
      >
        {EDGES.map(({ name, most }, edge) => (
          <label key={name}>
            {name}
            <input
              type="number"
              required
              min={0}
              max={most}
              value={texts[edge]}
              onFocus={({ target }) => target.select()}
              onChange={({ target }) => setTexts(texts.with(edge, target.value))}
            />
          </label>
        ))}
      </form>
    </Dialog>
  );
}
