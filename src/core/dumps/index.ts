export { DUMP_FORMATS, type Dump, type DumpFormatName, type DumpOptions } from './dump.ts';
export { DumpError } from './errors.ts';
export { formatHex } from './format-hex.ts';
export { MAX_DUMP_TEXT_LENGTH, readDump } from './read-dump.ts';
export { SNIFF_LENGTH, sniff } from './sniff.ts';
export { byteAt, ignoredRanges, textRangesOf, type SourceMap, type TextRange } from './source-map.ts';
