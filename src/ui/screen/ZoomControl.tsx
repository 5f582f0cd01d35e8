import type { ReactNode } from 'react';
import { Button } from '../kit/Button.tsx';
import { useView, type Zoom } from '../stores/view.ts';
import styles from './Screen.module.css';

const ZOOMS: readonly { readonly zoom: Zoom; readonly label: string; readonly title: string }[] = [
  { zoom: 'fit', label: 'Fit', title: 'Fit the whole screen' },
  { zoom: 'window', label: 'Window', title: 'Fit the front window' },
  { zoom: 'actual', label: '1:1', title: 'Show every pixel at its own size' },
];

export function nextZoom(): void {
  const index = ZOOMS.findIndex(({ zoom }) => zoom === useView.getState().zoom);
  useView.setState({ zoom: ZOOMS[(index + 1) % ZOOMS.length].zoom });
}

export function ZoomControl(): ReactNode {
  const chosen = useView((view) => view.zoom);
  return (
    <div className={styles.zoom} role="group" aria-label="Zoom">
      {ZOOMS.map(({ zoom, label, title }) => (
        <Button
          key={zoom}
          variant="quiet"
          title={title}
          pressed={zoom === chosen}
          onClick={() => useView.setState({ zoom })}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}
