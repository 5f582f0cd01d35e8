const RECEIVED =
  /(?<![a-z])(?:recv|received?|rx|read|reply|response|got)(?![a-z])|^\s*<{1,3}[-=]*\s|<-|←|\b(?:s|server) ?[-=]>/i;
const SENT = /(?<![a-z])(?:sen[dt]\w*|tx|writ\w*|wrote)(?![a-z])/i;

export const RECEIVED_NOTE = 'bytes that the client received were left out.';

/** Whether a log's label says that the bytes were sent. */
export function saysSent(label: string): boolean {
  return SENT.test(label);
}

export function saysReceived(label: string): boolean {
  return RECEIVED.test(label) && !saysSent(label);
}
