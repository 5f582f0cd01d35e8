import { packFrame, unpackFrame } from '../../bridge/frames.ts';
import type { ToBridge, ToPage } from '../../bridge/messages.ts';

const FIRST_RETRY_MILLISECONDS = 500;
const LONGEST_RETRY_MILLISECONDS = 5000;

export type Send = (message: ToBridge, bytes?: Uint8Array) => void;

/** Each call waits for the one before it. */
interface LinkListener {
  receive(message: ToPage, bytes: Uint8Array): void | Promise<void>;
  lost(): void;
}

/** Keeps a WebSocket to the bridge, so that the page carries on when `qdss serve` is started again. */
export function openLink(address: string, listener: LinkListener): Send {
  let delay = FIRST_RETRY_MILLISECONDS;
  let socket = connect();
  let handled = Promise.resolve();

  function inTurn(handle: () => void | Promise<void>): void {
    handled = handled.then(handle).catch(reportError);
  }

  function connect(): WebSocket {
    const opened = new WebSocket(address);
    opened.binaryType = 'arraybuffer';
    opened.onopen = () => (delay = FIRST_RETRY_MILLISECONDS);
    opened.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
      const { header, bytes } = unpackFrame(new Uint8Array(data));
      inTurn(() => listener.receive(header as ToPage, bytes));
    };
    opened.onclose = () => {
      inTurn(() => listener.lost());
      setTimeout(() => (socket = connect()), delay);
      delay = Math.min(2 * delay, LONGEST_RETRY_MILLISECONDS);
    };
    return opened;
  }

  return (message, bytes) => {
    if (socket.readyState === WebSocket.OPEN) socket.send(packFrame(message, bytes && [bytes]));
  };
}
