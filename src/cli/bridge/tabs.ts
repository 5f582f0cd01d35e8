import { randomUUID } from 'node:crypto';
import * as v from 'valibot';
import type { WebSocket } from 'ws';
import { packFrame, unpackFrame } from '../../bridge/frames.ts';
import type { Port, ToBridge } from '../../bridge/messages.ts';
import { causeOf } from '../failure.ts';
import type { Clients } from './clients.ts';
import type { Send } from './connection.ts';
import type { Uploads } from './uploads.ts';

const UNSUPPORTED_DATA = 1003;

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const TO_BRIDGE: v.GenericSchema<ToBridge> = v.union([
  v.object({ type: v.literal('go-live') }),
  v.object({ type: v.picklist(['drawn', 'checkpoint', 'answered']), id: whole, offset: whole }),
  v.object({ type: v.literal('reply'), id: whole, at: whole }),
  v.object({ type: v.picklist(['finish', 'discard']), id: whole }),
  v.object({ type: v.literal('store'), ticket: whole, name: v.string() }),
]);

function parse(frame: Uint8Array): { message: ToBridge; bytes: Uint8Array } | undefined {
  try {
    const { header, bytes } = unpackFrame(frame);
    return { message: v.parse(TO_BRIDGE, header), bytes };
  } catch {
    return undefined;
  }
}

/** The open pages. One is live: the one opened or chosen last. */
export class Tabs {
  /** The live one is first. */
  private tabs: Send[] = [];
  /** Lets a tab tell our connections from those of an earlier `qdss serve`. */
  private readonly run = randomUUID();

  constructor(
    private readonly clients: Clients,
    private readonly uploads: Uploads,
    private readonly ports: readonly Port[],
  ) {}

  add(socket: WebSocket): void {
    const tab: Send = (message, ...parts) => socket.send(packFrame(message, parts));
    socket.on('message', (frame) => {
      const parsed = frame instanceof Uint8Array ? parse(frame) : undefined;
      if (!parsed) socket.close(UNSUPPORTED_DATA, 'Not a message of this bridge');
      else if (parsed.message.type === 'go-live') this.makeLive(tab);
      else if (parsed.message.type === 'store') this.store(tab, parsed.message, parsed.bytes);
      else if (tab === this.tabs[0]) this.obey(parsed.message, parsed.bytes);
    });
    socket.on('error', () => socket.terminate());
    socket.on('close', () => this.remove(tab));
    this.makeLive(tab);
  }

  private makeLive(tab: Send): void {
    if (tab === this.tabs[0]) return;
    this.tabs.at(0)?.({ type: 'standby' });
    this.tabs = [tab, ...this.tabs.filter((other) => other !== tab)];
    this.handOver();
  }

  private remove(tab: Send): void {
    const wasLive = tab === this.tabs[0];
    this.tabs = this.tabs.filter((other) => other !== tab);
    if (wasLive) this.handOver();
  }

  private handOver(): void {
    const live = this.tabs.at(0);
    live?.({ type: 'live', run: this.run, ports: this.ports });
    this.clients.showTo(live);
  }

  private store(tab: Send, { ticket, name }: { ticket: number; name: string }, bytes: Uint8Array): void {
    try {
      tab({ type: 'stored', ticket, path: this.uploads.store(name, bytes) });
    } catch (error) {
      tab({ type: 'not-stored', ticket, reason: causeOf(error) });
    }
  }

  private obey(message: Extract<ToBridge, { id: number }>, bytes: Uint8Array): void {
    const connection = this.clients.get(message.id);
    if (!connection) return;
    switch (message.type) {
      case 'drawn':
        connection.markDrawn(message.offset);
        if (connection.done) this.clients.forgetOld();
        return;
      case 'checkpoint':
        return connection.keepCheckpoint(message.offset, bytes);
      case 'reply':
        return connection.reply(message.at, bytes);
      case 'answered':
        return connection.markAnswered(message.offset);
      case 'finish':
        return connection.finishReplies();
      case 'discard':
        return this.clients.discard(connection);
    }
  }
}
