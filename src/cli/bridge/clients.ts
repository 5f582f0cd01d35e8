import type { Socket } from 'node:net';
import { MOST_KEPT } from '../../bridge/messages.ts';
import type { ProtocolName } from '../../core/protocols/messages.ts';
import { counted } from '../../core/protocols/wording.ts';
import { Connection, type Send } from './connection.ts';
import { record } from './recording.ts';

/** Clients that are connected at once. */
export const MOST_CLIENTS = 16;

/** Connections that have closed and wait for a page to draw them, and their bytes. */
const MOST_WAITING = { count: 1000, bytes: 256 * 2 ** 20 };

/** A program's next run can be accepted before the end of its last run is read. This lets the end catch up. */
const SUCCESSION_MILLISECONDS = 25;

interface ClientsOptions {
  readonly say: (line: string) => void;
  readonly pageAddress: () => string;
  readonly recordFolder: string | undefined;
}

/** The connections, open and closed, and which of them has whose window. */
export class Clients {
  private readonly connections = new Map<number, Connection>();
  /** Accepted, but not yet shown to a tab. */
  private readonly arriving = new Set<Connection>();
  /** Those whose windows no later connection has taken over, oldest first. */
  private readonly onScreen = new Set<Connection>();
  private send: Send | undefined;
  private lastId = 0;

  constructor(private readonly options: ClientsOptions) {}

  get(id: number): Connection | undefined {
    return this.connections.get(id);
  }

  accept(protocol: ProtocolName, socket: Socket): void {
    const { say, pageAddress, recordFolder } = this.options;
    const waiting = [...this.connections.values(), ...this.arriving].filter(({ done }) => !done);
    if (waiting.length >= MOST_WAITING.count || sizeOf(waiting) >= MOST_WAITING.bytes) {
      socket.destroy();
      return say(`A client was turned away, because too much is waiting to be drawn. Open ${pageAddress()}`);
    }
    const connection = new Connection(++this.lastId, protocol, socket);
    const name = `Client ${connection.id}`;
    say(`${name} connected (${protocol}).${this.send ? '' : ` To see its picture, open ${pageAddress()}`}`);
    if (recordFolder !== undefined) record(socket, recordFolder, connection, say);
    void connection.closed.then((reason) => {
      say(`${name} ${reason} after ${counted(connection.received, 'byte')}.`);
    });
    this.arriving.add(connection);
    setTimeout(() => this.admit(connection), SUCCESSION_MILLISECONDS);
  }

  /** Hands every connection to another tab, or to none. */
  showTo(send: Send | undefined): void {
    this.send = send;
    for (const connection of this.connections.values()) connection.showTo(send);
  }

  discard(connection: Connection): void {
    connection.disconnect();
    this.connections.delete(connection.id);
    this.onScreen.delete(connection);
  }

  /** Forgets the oldest of those that are drawn and have lost their windows. */
  forgetOld(): void {
    const done = [...this.connections.values()].filter((connection) => connection.done);
    let [count, bytes] = [done.length, sizeOf(done)];
    for (const connection of done.filter((connection) => !this.onScreen.has(connection))) {
      if (count <= MOST_KEPT.count && bytes <= MOST_KEPT.bytes) return;
      count--;
      bytes -= connection.size;
      this.discard(connection);
    }
  }

  private admit(connection: Connection): void {
    this.arriving.delete(connection);
    const vacant = [...this.onScreen].filter(({ ending }) => ending !== undefined);
    if (vacant.length === 0 && this.onScreen.size >= MOST_CLIENTS) {
      this.options.say(`Client ${connection.id} was turned away: ${MOST_CLIENTS} are connected already.`);
      return connection.disconnect();
    }
    const predecessor = vacant.findLast(({ protocol }) => protocol === connection.protocol) ?? vacant.at(-1);
    if (predecessor) this.onScreen.delete(predecessor);
    connection.succeeds = predecessor?.id;
    this.onScreen.add(connection);
    this.connections.set(connection.id, connection);
    connection.showTo(this.send);
    this.forgetOld();
  }
}

function sizeOf(connections: readonly Connection[]): number {
  return connections.reduce((sum, { size }) => sum + size, 0);
}
