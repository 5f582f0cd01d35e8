import { lazy, Suspense, type ReactNode } from 'react';
import type { Feature } from '../../extensions.ts';
import { Menu } from '../../kit/Menu.tsx';
import { attempt } from '../../kit/notices.ts';
import { lessonInAddress } from './address.ts';
import { MENU_ID, useLesson } from './store.ts';

const player = (): Promise<typeof import('./player.ts')> => import('./player.ts');
const Card = lazy(async () => ({ default: (await import('./Card.tsx')).Card }));

function LessonsMenu(): ReactNode {
  return (
    <div id={MENU_ID}>
      <Menu sections={async () => (await player()).menuSections()}>Lessons</Menu>
    </div>
  );
}

function LessonStrip(): ReactNode {
  const place = useLesson((state) => state.place);
  return <Suspense>{place && <Card place={place} />}</Suspense>;
}

function followAddress(): void {
  const link = lessonInAddress();
  if (link) attempt(async () => (await player()).openLink(link));
}

async function turn(direction: -1 | 1): Promise<void> {
  if (useLesson.getState().place) await (await player()).turn(direction);
}

export const feature: Feature = {
  name: 'The lessons',
  menu: LessonsMenu,
  strip: LessonStrip,
  start(): void {
    followAddress();
    addEventListener('hashchange', followAddress);
  },
  shortcuts: [
    { group: 'In a lesson', keys: 'Alt+N', does: 'Next step', run: () => turn(1) },
    { group: 'In a lesson', keys: 'Alt+B', does: 'Back a step', run: () => turn(-1) },
  ],
};
