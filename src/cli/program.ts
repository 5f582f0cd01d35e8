// The subcommands and their help. Each imports its own code when it runs, so that the command starts quickly.
import { Command, Option } from 'commander';
import { version } from '../../package.json';
import { DEFAULT_SIZE, GREATEST_SIZE, LEAST_SIZE } from '../core/protocols/rfc493/limits.ts';
import type { BytesOptions } from './bytes.ts';
import type { DecodeOptions } from './decode.ts';
import { codesOption, formatOption, hostName, portOption, protocolOption, wholeNumber } from './options.ts';
import type { RenderOptions } from './render.ts';
import type { RunOptions } from './run.ts';
import type { ServeOptions } from './serve.ts';
import { printable } from './terminal.ts';

const FILE = 'raw bytes, a dump in any form, or a listing; - is standard input';
const OUTPUT = ['-o, --output <file>', 'where to write; - is standard output', '-'] as const;

const EPILOGUE = `
Examples:
  qdss serve --record runs
  qdss render capture.pcap -o picture.png
  xxd stream.bin | qdss decode -

Exit codes:
  0  done, perhaps with warnings
  1  the stream or program had errors; the output is still written
  2  bad usage, or input that cannot be read`;

function addServe(program: Command): void {
  program
    .command('serve')
    .summary('serve the page, and take live clients over TCP')
    .description('Serves the page, and carries bytes between it and live clients. Port 0 means any free port.')
    .addOption(portOption('--port', "the page's port", 8080))
    .addOption(portOption('--nibble-port', 'the port for clients of the nibble protocol', 7777))
    .addOption(portOption('--rfc493-port', 'the port for RFC 493 clients', 7493))
    .option('--host <address>', 'where to listen; the default takes in ::1 too', hostName, '127.0.0.1')
    .option('--record <folder>', "save each connection's bytes there, for qdss render")
    .action(async (options: ServeOptions, command: Command) => {
      const { serve } = await import('./serve.ts');
      await serve(options, command.getOptionValueSource('port') === 'default');
    });
}

function addStreamCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument('<file>', FILE)
    .addOption(protocolOption())
    .addOption(formatOption())
    .addOption(codesOption());
}

function addRender(program: Command): void {
  const size = `the side of an RFC 493 picture, in pixels (default: ${DEFAULT_SIZE})`;
  addStreamCommand(program, 'render')
    .summary('draw a stream, and write the picture as a PNG')
    .description("Draws a stream, and writes its window's contents as a PNG. Problems go to standard error.")
    .requiredOption('-o, --output <file>', 'the PNG to write; - is standard output')
    .option('--size <n>', size, wholeNumber(LEAST_SIZE, GREATEST_SIZE))
    .option('--screen', 'write the whole screen, 1024 by 864')
    .action(async (file: string, options: RenderOptions) => (await import('./render.ts')).render(file, options));
}

function addDecode(program: Command): void {
  addStreamCommand(program, 'decode')
    .summary("list a stream's messages and problems")
    .description('Runs a stream, and prints a listing that qdss assemble can read, with the problems as comments.')
    .option('--json', 'print one JSON object a line, for each message and each problem')
    .action(async (file: string, options: DecodeOptions) => (await import('./decode.ts')).decode(file, options));
}

async function writeBytes(file: string, options: BytesOptions): Promise<void> {
  return (await import('./bytes.ts')).writeBytes(file, options);
}

function addBytes(program: Command): void {
  program
    .command('bytes')
    .summary('turn a dump into raw bytes')
    .description('Writes the raw bytes that a dump or a capture file stands for.')
    .argument('<file>', FILE)
    .addOption(formatOption())
    .option(...OUTPUT)
    .action((file: string, options: BytesOptions) => writeBytes(file, { ...options, protocol: 'auto' }));
}

function addAssemble(program: Command): void {
  program
    .command('assemble')
    .summary('turn a listing into raw bytes')
    .description('Writes the raw bytes of a listing: a command a line, such as "FILL_RECTANGLE 10 10 80 40".')
    .argument('<file>', 'a listing; - is standard input')
    .addOption(protocolOption())
    .addOption(codesOption())
    .option(...OUTPUT)
    .action((file: string, options: BytesOptions) => writeBytes(file, { ...options, format: 'listing' }));
}

function addRun(program: Command): void {
  program
    .command('run')
    .summary('run a program against the driver')
    .description('Runs a program on a freshly reset machine, with the clock going as fast as it can.')
    .argument('[program]', "an ES module, or an example's name")
    .addOption(
      new Option('--device <name>', "the machine (default: qdss, or an example's own)").choices([
        'qdss',
        'qdss4',
        'qvss',
      ]),
    )
    .option('-o, --output <file>', 'write the final screen there, as a PNG')
    .option('--list', "print the examples' names")
    .action(async (file: string | undefined, options: RunOptions) => (await import('./run.ts')).run(file, options));
}

export function createProgram(): Command {
  const program = new Command('qdss')
    .description("DEC's QDSS graphics workstation, with a console for the nibble protocol and RFC 493.")
    .version(version)
    .addHelpText('after', EPILOGUE)
    .exitOverride()
    .showHelpAfterError('(--help shows the usage)')
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) });
  for (const add of [addServe, addRender, addDecode, addBytes, addAssemble, addRun]) add(program);
  return program;
}
