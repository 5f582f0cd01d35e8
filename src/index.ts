export { EncodingError, type Argument, type Command, type Severity } from './core/protocols/messages.ts';
export { nibble, rfc493, type Codec, type CodecOptions, type StreamDecoder } from './library/codecs.ts';
export type { MessageRecord, ProblemRecord, StreamRecord } from './library/records.ts';
export type { Program, Workstation } from './core/programs/workstation.ts';
export { createWorkstation, type WorkstationOptions } from './library/workstation.ts';
