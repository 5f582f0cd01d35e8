import type { ReactNode } from 'react';
import { contains, type Point } from '../../core/hardware/rectangle.ts';
import { ErrorBoundary } from '../kit/ErrorBoundary.tsx';
import { useSummary } from '../machine/services.ts';
import { useCurrentStream } from '../stores/current-stream.ts';
import { useScreenPointer } from './events.ts';

export function PointerReadout(): ReactNode {
  const position = useScreenPointer((pointer) => pointer.position);
  return (
    <ErrorBoundary name="The pointer's readout" compact>
      {position && <Readout position={position} />}
    </ErrorBoundary>
  );
}

function Readout({ position }: { readonly position: Point }): ReactNode {
  const { x, y } = position;
  const area = useCurrentStream()?.area;
  const colorIndex = useSummary('machine', 'colorIndexAt', position);
  return (
    <>
      <span>
        Screen {x}, {y}
      </span>
      {area && contains(area, x, y) && (
        <span>
          Window {x - area.x}, {area.y + area.height - 1 - y}
        </span>
      )}
      {colorIndex !== undefined && <span>Color index {colorIndex}</span>}
    </>
  );
}
