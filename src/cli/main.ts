#!/usr/bin/env node
import { CommanderError } from 'commander';
import { EXIT, Failure } from './failure.ts';
import { createProgram } from './program.ts';
import { exitWhenWritten, tell } from './terminal.ts';

// Nobody is left to tell of these. `writeOutput` sees its own failed writes.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof Failure) tell(`qdss: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  const askedForHelp = error instanceof CommanderError && error.exitCode === 0;
  exitWhenWritten(askedForHelp ? EXIT.done : EXIT.refused);
}
