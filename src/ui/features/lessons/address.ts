/** As in `#lesson=planes&step=2`. Steps count from 1. */
export interface LessonLink {
  readonly lesson: string;
  readonly step: string;
}

export function lessonInAddress(): LessonLink | undefined {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const lesson = parameters.get('lesson');
  return lesson === null ? undefined : { lesson, step: parameters.get('step') ?? '1' };
}

/** The page's address with this lesson or none, after the other parts of a fragment. */
export function addressOf(link: LessonLink | undefined, fragment = ''): string {
  const others = fragment.split(/[#&]/).filter((part) => part !== '' && !/^(lesson|step)=/.test(part));
  const address = new URL(location.href);
  address.hash = [...others, ...(link ? [`lesson=${link.lesson}`, `step=${link.step}`] : [])].join('&');
  return address.href;
}

/** A shared workspace's link stays beside it. */
export function showInAddress(link: LessonLink | undefined): void {
  history.replaceState(null, '', addressOf(link, location.hash));
}
