import type { Socket } from 'node:net';

/** Some clients take one message from each read, so a tap's press, release and click must not arrive as one. */
const MILLISECONDS_BETWEEN_REPLIES = 10;

/** More than this waiting for a client means that it does not read, and further replies are dropped. */
const MOST_WAITING_REPLIES = 1000;

/** Writes replies to a client one by one. */
export class ReplyQueue {
  private readonly waiting: Uint8Array[] = [];
  private busy = false;
  private finishing = false;

  constructor(private readonly socket: Socket) {}

  /** Returns whether the reply was taken. */
  add(reply: Uint8Array): boolean {
    if (this.finishing || !this.socket.writable || this.waiting.length >= MOST_WAITING_REPLIES) return false;
    this.waiting.push(reply);
    if (!this.busy) this.writeNext();
    return true;
  }

  /** Ends our half of the connection, after what is waiting. */
  finish(): void {
    this.finishing = true;
    if (!this.busy) this.writeNext();
  }

  private writeNext(): void {
    const reply = this.socket.writable ? this.waiting.shift() : undefined;
    this.busy = reply !== undefined;
    if (reply) this.socket.write(reply, () => setTimeout(() => this.writeNext(), MILLISECONDS_BETWEEN_REPLIES));
    else if (this.finishing) this.socket.end();
  }
}
