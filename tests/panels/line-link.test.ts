// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { createElement } from 'react';
import { expect, test } from 'vitest';
import { TraceRowView } from '../../src/ui/panels/trace/TraceRowView.tsx';
import { useProgramLine } from '../../src/ui/stores/program-line.ts';
import { useView } from '../../src/ui/stores/view.ts';

test('a trace row leads to the line of the program that made the call', () => {
  const row = { sequence: 0, kind: 'qio', name: 'Release Hold', parameters: [], line: 12 };
  render(createElement(TraceRowView, { row }));
  fireEvent.click(screen.getByRole('button', { name: 'line 12' }));
  expect(useProgramLine.getState().line).toBe(12);
  expect(useView.getState().panel).toBe('program');
});
