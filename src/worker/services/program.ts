import type { DeviceName } from '../../core/driver/machine.ts';
import type { Host } from '../host.ts';
import { adoptGlobals, lineOfSyntaxError } from './program/globals.ts';
import type { Report } from './program/reporter.ts';
import { Run } from './program/run.ts';

declare module '../service.ts' {
  interface Services {
    program: ProgramService;
  }
}

export interface Script {
  readonly text: string;
  readonly device: DeviceName;
  /** Where the editor's parser stumbles, for a browser that does not place syntax errors. */
  readonly suspectLine: number | undefined;
}

/** Runs the Program panel's text on a borrowed machine. */
export class ProgramService {
  #run: Run | undefined;

  constructor(private readonly host: Host) {
    adoptGlobals(() => this.#run);
  }

  run({ text, device, suspectLine }: Script, tell: (report: Report) => unknown): void {
    const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
    const run = (this.#run = new Run(this.host, device, url, tell));
    run.start(async () => {
      try {
        return (await import(/* @vite-ignore */ url)) as object;
      } catch (error) {
        if (error instanceof SyntaxError) run.fail(error, lineOfSyntaxError(error, url) ?? suspectLine);
        throw error;
      } finally {
        URL.revokeObjectURL(url);
      }
    });
  }

  /** Ends the program, and leaves its machine on show. */
  end(): void {
    this.#run?.end();
  }

  /** Ends the program, and brings back the user's streams. */
  stop(): void {
    if (this.#run?.isShown) this.host.giveBack();
  }

  step(): void {
    this.#run?.waits.step();
  }

  waitingLines(): number[] {
    return this.#run?.waits.lines ?? [];
  }
}

export function createService(host: Host): ProgramService {
  return new ProgramService(host);
}
