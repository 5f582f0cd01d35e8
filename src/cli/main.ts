#!/usr/bin/env node
import { CommanderError } from 'commander';
import { EXIT, Failure } from './failure.ts';
import { createProgram } from './program.ts';
import { tell } from './terminal.ts';

// Nobody is left to tell of these. `Output` sees its own failed writes.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof Failure) tell(`qdss: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  const askedForHelp = error instanceof CommanderError && error.exitCode === 0;
  // Not left to the event loop, which an open port or standard input would keep going.
  process.stderr.write('', () => process.stdout.write('', () => process.exit(askedForHelp ? EXIT.done : EXIT.refused)));
}
