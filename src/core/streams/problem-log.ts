import type { Problem, Severity } from '../protocols/messages.ts';

/** How many of a repeating problem's occurrences keep their place and their words. The rest are only counted. */
export const MAX_KEPT_REPEATS = 200;
/** How many differently worded problems of one code get a row each. Further wordings share one more row. */
export const MAX_WORDINGS = 16;

/** A problem and its repeats: those of the same code whose words differ only in their numbers. */
export interface ProblemGroup {
  readonly id: number;
  readonly count: number;
  /** The first few, in the order found; never empty. */
  readonly occurrences: readonly Problem[];
  /** A loose end, which further bytes may tie up. */
  readonly provisional: boolean;
}

interface OpenGroup extends ProblemGroup {
  count: number;
  readonly occurrences: Problem[];
}

interface Kind {
  readonly byWording: Map<string, OpenGroup>;
  lastText: string;
  lastGroup: OpenGroup | undefined;
}

const NUMBERS = /-?\b(?:0x[\dA-Fa-f]+|\d?[A-F]\d?\b|[A-F]{2}\b|\d+(?:[,.]\d+)*)/g;

/** A stream's problems, in bounded memory however many there are. */
export class ProblemLog {
  readonly #kinds = new Map<string, Kind>();
  readonly #groups: OpenGroup[] = [];
  #looseEnds: ProblemGroup[] = [];

  /** In the order of their first occurrences in the stream. */
  get groups(): ProblemGroup[] {
    return [...this.#groups, ...this.#looseEnds].sort((a, b) => a.occurrences[0].offset - b.occurrences[0].offset);
  }

  get counts(): Record<Severity, number> {
    const counts = { error: 0, warning: 0, note: 0 };
    for (const group of [...this.#groups, ...this.#looseEnds]) counts[group.occurrences[0].severity] += group.count;
    return counts;
  }

  add(problem: Problem): void {
    const group = this.#groupOf(problem);
    group.count++;
    if (group.occurrences.length < MAX_KEPT_REPEATS) group.occurrences.push(problem);
  }

  /** Replaces the loose ends. Their ids are negative, so that they never meet a lasting problem's. */
  setLooseEnds(problems: readonly Problem[]): void {
    const log = new ProblemLog();
    for (const problem of problems) log.add(problem);
    this.#looseEnds = log.#groups.map((group) => ({ ...group, id: -1 - group.id, provisional: true }));
  }

  /** The kept occurrences that begin in a range of the stream. */
  within(from: number, to: number): Problem[] {
    const begins = ({ offset }: Problem): boolean => offset >= from && offset < to;
    return [...this.#groups, ...this.#looseEnds].flatMap(({ occurrences }) => occurrences.filter(begins));
  }

  /** The shortest kept occurrence that covers a byte. */
  covering(byte: number): { readonly id: number; readonly occurrence: number } | undefined {
    return this.groups
      .flatMap(({ id, occurrences }) => occurrences.map((problem, occurrence) => ({ id, occurrence, ...problem })))
      .filter(({ offset, length }) => byte >= offset && byte < offset + length)
      .sort((a, b) => a.length - b.length)
      .at(0);
  }

  #groupOf({ code, severity, text }: Problem): OpenGroup {
    let kind = this.#kinds.get(code);
    if (!kind) this.#kinds.set(code, (kind = { byWording: new Map(), lastText: '', lastGroup: undefined }));
    if (kind.lastGroup && kind.lastText === text) return kind.lastGroup;

    let wording = severity + text.replace(NUMBERS, '');
    if (!kind.byWording.has(wording) && kind.byWording.size >= MAX_WORDINGS) wording = severity;
    let group = kind.byWording.get(wording);
    if (!group) {
      group = { id: this.#groups.length, count: 0, occurrences: [], provisional: false };
      kind.byWording.set(wording, group);
      this.#groups.push(group);
    }
    kind.lastText = text;
    kind.lastGroup = group;
    return group;
  }
}
