#!/usr/bin/env node
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import sirv from 'sirv';

const program = new Command('qdss');
program
  .command('serve')
  .option('--port <port>', "the page's port", '8080')
  .action(({ port }: { port: string }) => {
    const server = createServer(sirv(fileURLToPath(new URL('../page', import.meta.url)), { dev: true }));
    server.listen(Number(port), '127.0.0.1', () => {
      console.log(`The workstation is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    });
  });
await program.parseAsync();
