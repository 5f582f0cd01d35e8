import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/core/protocols/listing/index.ts';
import { PixelsService } from '../../src/worker/services/pixels.ts';
import { SubpicturesService } from '../../src/worker/services/subpictures.ts';
import { fill, joined, nibbles } from '../streams/kit.ts';
import { hostOf, send } from './kit.ts';

const repeated = (bytes, times) => Buffer.alloc(bytes.length * times, bytes);
const listing = (text) => assemble(text, { protocol: 'rfc493' }).bytes;
const FILLER = 100_000;
const PIXEL = { stream: 'long', x: 360, y: 359 };
const SEARCHING = { answer: undefined, isFinal: false };

/** Only the first message draws on the pixel. */
const LONG_STREAMS = {
  nibble: joined(nibbles(fill(360, 359)), repeated(nibbles(fill(0, 0, 1, 1)), FILLER)),
  rfc493: joined(listing('DOTA 0 0'), repeated(listing('DOTA 0.25 0.25'), 4 * FILLER)),
};

function setUp(protocol, settings?) {
  const host = hostOf();
  const stream = send(host, 'long', LONG_STREAMS[protocol], { protocol, ...settings });
  const pixels = new PixelsService(host);
  return { host, stream, ask: (pixel = PIXEL) => pixels.writers(pixel, 1) };
}

function roundsLeft({ stage }) {
  let rounds = 0;
  while (stage.work()) rounds++;
  return rounds;
}

describe.each(['nibble', 'rfc493'])('a pixel’s history in a long %s stream', (protocol) => {
  test('is searched for in rounds of the machine’s work, also in a pause, and only once', () => {
    const { host, ask } = setUp(protocol);
    host.machine.drawing.processor.allowance = 0;
    expect(ask()).toEqual(SEARCHING);
    expect(roundsLeft(host)).toBeGreaterThan(5);
    expect(ask()).toMatchObject({ answer: [{ offset: 0, row: { id: 0 } }], isFinal: true });
    expect(roundsLeft(host)).toBe(0);
  });

  test('gives way to a newer question', () => {
    const { host, ask } = setUp(protocol);
    const elsewhere = { ...PIXEL, x: 100 };
    ask();
    expect(ask(elsewhere)).toEqual(SEARCHING);
    expect(host.stage.tasks.size).toBe(1);
    roundsLeft(host);
    expect(ask(elsewhere)).toEqual({ answer: [], isFinal: true });
  });

  test('stays on show after a step, until the new one is known', () => {
    const { host, stream, ask } = setUp(protocol);
    ask();
    roundsLeft(host);
    stream.seek(0);
    expect(ask()).toMatchObject({ answer: [{ offset: 0 }], isFinal: false });
    roundsLeft(host);
    expect(ask()).toEqual({ answer: [], isFinal: true });
  });

  test('is given up at a reset', () => {
    const { host, ask } = setUp(protocol);
    ask();
    host.reset('qvss');
    expect([roundsLeft(host), host.stage.tasks.size]).toEqual([0, 0]);
  });
});

test('a live RFC 493 picture is searched as it was when the question came', () => {
  const { host, ask } = setUp('rfc493', { client: {} });
  ask();
  send(host, 'long', listing('DOTA 0 0\nERASE'), { client: {} });
  expect(ask()).toMatchObject({ answer: [{ offset: 0 }], isFinal: true });
});

test('a search ends at the messages that a live stream has forgotten meanwhile', () => {
  const { host, stream, ask } = setUp('nibble', { client: {} });
  ask();
  stream.transcript.forgetBefore(stream.transcript.offsetAfter(FILLER / 2));
  roundsLeft(host);
  expect(ask()).toEqual({ answer: [], isFinal: true });
});

test('the outlines of a command and of a subpicture late in a long picture come in rounds too', () => {
  const { host, stream } = setUp('rfc493');
  const offset = stream.counts.bytes;
  send(host, 'long', listing('SUBHED A\nDOTA 0 0\nSUBEND\nINSTS A'));
  const [pixels, subpictures] = [new PixelsService(host), new SubpicturesService(host)];
  const outlines = () => [
    pixels.effect('long', stream.counts.messages - 1).answer?.outlines,
    subpictures.instances('long', offset),
  ];
  expect(outlines()).toEqual([undefined, undefined]);
  roundsLeft(host);
  expect(outlines()).toEqual(Array(2).fill([{ x: 360, y: 359, width: 1, height: 1 }]));
});
