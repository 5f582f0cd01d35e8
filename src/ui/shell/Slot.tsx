import type { ReactNode } from 'react';
import type { Slots } from '../extensions.ts';
import { ErrorBoundary } from '../kit/ErrorBoundary.tsx';
import { FEATURES } from './registry.ts';

/** Whatever the features have for one place in the shell. */
export function Slot({ name }: { readonly name: keyof Slots }): ReactNode {
  return FEATURES.map(
    ({ name: feature, [name]: Part }) =>
      Part && (
        <ErrorBoundary key={feature} name={feature} compact>
          <Part />
        </ErrorBoundary>
      ),
  );
}
