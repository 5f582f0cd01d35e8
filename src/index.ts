export type { Command, Problem } from './core/protocols/messages.ts';
