import type { Output } from '../output.ts';
import { blank, SAMPLE_LENGTH } from './scan.ts';

const RECEIVED =
  /(?<![a-z])(?:recv|received?|rx|read|reply|response|got)(?![a-z])|^\s*<{1,3}[-=]*\s|<-|←|\b(?:s|server) ?[-=]>/i;
const SENT = /(?<![a-z])(?:sen[dt]\w*|tx|writ\w*|wrote)(?![a-z])/i;
/** A line that ends in a colon and has no bytes, or the one that `socat -x` puts above each transfer. */
const HEADING = /^(?!.*\b[\da-f]{2,4} [\da-f]{2,4} ).{1,80}:\s*$|^[ <]*\d{4}\/\d\d\/\d\d [\d:.]+ +length=/i;
const ROW = /^\s*(?:$|-?(?:0x)?[\da-f]{1,16}(?:[\s,]|:\s|$))/i;

export const RECEIVED_NOTE = 'bytes that the client received were left out.';

/** Whether a log's label says that the bytes were sent. */
export function saysSent(label: string): boolean {
  return SENT.test(label);
}

export function saysReceived(label: string): boolean {
  return RECEIVED.test(label) && !saysSent(label);
}

/** Blanks the rows under each heading that says that they were received, if other headings say that theirs were sent. */
export function blankReceived(text: string, output: Output): string {
  const headings = text
    .slice(0, SAMPLE_LENGTH)
    .split('\n')
    .filter((line) => HEADING.test(line));
  const isSent = (heading: string): boolean =>
    !saysReceived(heading) && (saysSent(heading) || heading.includes('length='));
  if (!headings.some(isSent) || !headings.some(saysReceived)) return text;
  let isReceived = false;
  return text.replace(/[^\n]+/g, (line, start: number) => {
    if (HEADING.test(line)) {
      isReceived = saysReceived(line);
      if (isReceived) output.note(RECEIVED_NOTE, start);
    } else isReceived &&= ROW.test(line);
    return isReceived ? blank(line) : line;
  });
}
