import { hex, Refusal } from '../../system/conditions.ts';
import type { ProcessorMemory } from '../../system/memory.ts';
import { append, isEmpty, makeEmpty, takeFirst } from '../../system/queues.ts';
import type { Request } from '../../system/request.ts';
import type { System } from '../../system/system.ts';
import type { Bitmaps } from '../bitmaps/bitmaps.ts';
import type { Viewport } from '../viewports/viewport.ts';
import type { Viewports } from '../viewports/viewports.ts';
import { checkPacket } from './check.ts';
import { Deferral } from './deferral.ts';
import { FINISHED, isMove, type DrawingEngine, type Job } from './drawing-engine.ts';
import { COMMON_BLOCK, DOP_FLAGS, DOP_KINDS, DOP_LENGTH, ITEM_TYPES, STOP_ARGS } from './layout.ts';
import { Returns } from './returns.ts';

/** A few milliseconds of drawing. */
const SLICE_EFFORT = 3_000_000;

/** A DOP that takes more than a slice to draw. It is on no queue meanwhile. */
interface Unfinished {
  readonly viewport: Viewport;
  readonly job: Job;
  readonly nextOperation: number;
}

/** Whether a DOP is ready to be returned, is someone's to return later, or is still being drawn. */
type Outcome = 'done' | 'kept' | 'unfinished';

/** Takes DOPs off the request queues and carries them out. */
export class DopProcessor {
  /** How many more DOPs it may take: Infinity runs freely, 0 is paused, and adding 1 steps. */
  allowance = Infinity;
  /** Whether DOPs are traced while it runs freely; streams make too many to read. When it is paced, they always are. */
  tracesDops = false;
  /** How many Holds have not been released. */
  holds = 0;
  readonly returns: Returns;
  readonly deferral: Deferral;
  private readonly memory: ProcessorMemory;
  private turn = 0;
  private unfinished: Unfinished | undefined;

  constructor(
    private readonly system: System,
    private readonly viewports: Viewports,
    private readonly bitmaps: Bitmaps,
    private readonly engine: DrawingEngine,
  ) {
    this.memory = system.memory;
    this.returns = new Returns(system.memory, viewports);
    this.deferral = new Deferral(system, engine);
  }

  hold(): void {
    this.holds++;
  }

  release(): void {
    this.holds = Math.max(0, this.holds - 1);
  }

  insert(viewport: Viewport, dop: number, request: Request): void {
    append(this.memory, viewport.id, dop);
    this.system.trace.noteQueued(dop);
    viewport.insertions.set(dop, request);
    request.wait(`the DOP at ${hex(dop)} to be carried out`);
  }

  resume(viewport: Viewport): void {
    const dop = viewport.handedOver;
    viewport.isSuspended = false;
    viewport.handedOver = 0;
    // An application that has queued the DOP again is not finished with it.
    if (dop && isEmpty(this.memory, dop)) this.retire(viewport, dop);
  }

  /** A broken return queue is its own viewport's fault, whoever's call or DOP brought the return about. */
  private retire(viewport: Viewport, dop: number): void {
    try {
      this.returns.retire(viewport, dop);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.report(viewport, 0, error);
    }
  }

  /** What keeps a viewport's DOPs waiting, apart from the allowance. */
  obstacle(viewport: Viewport): 'stopped' | 'suspended' | 'held' | 'deferred queue full' | undefined {
    if (viewport.isStopped) return 'stopped';
    if (viewport.isSuspended) return 'suspended';
    if (this.holds > 0 && viewport !== this.viewports.systemwide) return 'held';
    return viewport.isDeferredQueueFull && viewport.hasDeferredRegion ? 'deferred queue full' : undefined;
  }

  private isReady(viewport: Viewport): boolean {
    return !isEmpty(this.memory, viewport.id) && this.obstacle(viewport) === undefined;
  }

  /** Whether a DOP would be taken, given the allowance. */
  get hasWork(): boolean {
    return this.unfinished !== undefined || this.viewports.all.some((viewport) => this.isReady(viewport));
  }

  /** Works for one slice, a DOP from each viewport in turn, and tells whether there was anything to do. */
  work(): boolean {
    const { all } = this.viewports;
    const { target } = this.engine;
    target.effort = 0;
    if (this.allowance >= 1) this.goOn(SLICE_EFFORT);
    for (let passed = 0; passed < all.length && this.allowance >= 1 && target.effort < SLICE_EFFORT;) {
      const viewport = all[(this.turn %= all.length)];
      this.turn++;
      if (this.isReady(viewport)) {
        this.takeDop(viewport, SLICE_EFFORT);
        passed = 0;
      } else passed++;
    }
    for (const viewport of all) this.returns.notify(viewport);
    return target.effort > 0;
  }

  /** Lets the driver catch up with one viewport, as it would while its application waits. True if its queue is empty. */
  drain(viewport: Viewport): boolean {
    if (this.unfinished?.viewport === viewport) {
      if (this.allowance !== Infinity) return false;
      this.finishDop();
    }
    while (this.allowance === Infinity && this.isReady(viewport)) this.takeDop(viewport, Infinity);
    this.engine.target.effort = 0;
    return isEmpty(this.memory, viewport.id);
  }

  /** Completes a DOP that is partly drawn, for a request that must not find it so. */
  finishDop(): void {
    this.goOn(Infinity);
  }

  private takeDop(viewport: Viewport, limit: number): void {
    this.engine.target.effort += 128;
    let dop = 0;
    try {
      const first = takeFirst(this.memory, viewport.id);
      this.memory.probe(first, DOP_LENGTH, 'the first DOP on the request queue');
      dop = first;
      this.conclude(viewport, dop, this.carryOut(viewport, dop, limit));
    } catch (error) {
      this.refuse(viewport, dop, error);
    }
  }

  private goOn(limit: number): void {
    if (!this.unfinished) return;
    const { viewport, job, nextOperation } = this.unfinished;
    this.unfinished = undefined;
    this.engine.target.effort += 128;
    if (!this.viewports.all.includes(viewport)) return;
    try {
      // Its owner may have stored into it since.
      checkPacket(this.memory, job.address);
      this.conclude(viewport, job.address, this.draw(viewport, job, nextOperation, limit));
    } catch (error) {
      this.refuse(viewport, job.address, error);
    }
  }

  private conclude(viewport: Viewport, dop: number, outcome: Outcome): void {
    if (outcome === 'unfinished') return;
    this.spendAllowance();
    if (outcome === 'done') this.retire(viewport, dop);
  }

  private refuse(viewport: Viewport, dop: number, error: unknown): void {
    if (!(error instanceof Refusal)) throw error;
    this.spendAllowance();
    this.report(viewport, dop, error);
  }

  private spendAllowance(): void {
    if (this.allowance >= 1) this.allowance--;
  }

  /** A broken packet is dropped, so that a Start goes on with the next one. After a broken link there is no next. */
  private report(viewport: Viewport, dop: number, { status, reason }: Refusal): void {
    viewport.isStopped = true;
    viewport.fault = reason;
    const { trace } = this.system;
    const name = `Viewport ${hex(viewport.id)} stopped`;
    trace.record({ kind: 'report', name, status, text: reason }, trace.lineThatQueued(dop));
    if (dop === 0) this.viewports.abortInsertions(viewport, reason);
    viewport.insertions.get(dop)?.complete(status, reason);
    viewport.insertions.delete(dop);
  }

  private carryOut(viewport: Viewport, dop: number, limit: number): Outcome {
    const { memory } = this;
    const type = checkPacket(memory, dop);
    const bitmapId = memory.long(dop + COMMON_BLOCK.DOP$L_BITMAP_ID);
    viewport.dopsDone++;
    if (this.tracesDops || this.allowance !== Infinity) {
      const text = `${hex(dop)} on viewport ${hex(viewport.id)}, opcount ${memory.word(dop + COMMON_BLOCK.DOP$W_OPCOUNT)}`;
      const { trace } = this.system;
      trace.record({ kind: 'dop', name: DOP_KINDS[type].title, text }, trace.lineThatQueued(dop));
    }
    if (type >= ITEM_TYPES.DOP$C_STOP) return this.control(viewport, dop, type);
    if (bitmapId === 0 && isMove(type) && viewport.isOccluded && this.handOver(viewport, dop)) return 'kept';
    const bitmap =
      bitmapId === 0 ? undefined : this.bitmaps.use(bitmapId, memory.long(dop + COMMON_BLOCK.DOP$L_BITMAP_GLYPHS));
    if (viewport.hasDeferredRegion) this.deferral.keep(viewport, dop, bitmap);
    return this.draw(
      viewport,
      { address: dop, bitmap, regions: viewport.residentRegions, anchor: viewport.anchor },
      0,
      limit,
    );
  }

  private draw(viewport: Viewport, job: Job, first: number, limit: number): Outcome {
    const { memory } = this;
    const nextOperation = this.engine.draw(job, first, limit);
    if (nextOperation !== FINISHED) {
      this.unfinished = { viewport, job, nextOperation };
      return 'unfinished';
    }
    if (job.bitmap && memory.word(job.address + COMMON_BLOCK.DOP$W_FLAGS) & DOP_FLAGS.DOP$M_DELETE_BITMAP) {
      this.bitmaps.delete(memory.long(job.address + COMMON_BLOCK.DOP$L_BITMAP_ID));
    }
    return 'done';
  }

  /** Gives the DOP to an application that has asked for such DOPs, if there is one. */
  private handOver(viewport: Viewport, dop: number): boolean {
    const requests = viewport.awaitingOcclusion.take();
    if (requests.length === 0) return false;
    viewport.isSuspended = true;
    viewport.handedOver = dop;
    makeEmpty(this.memory, dop);
    for (const request of requests) {
      request.information = dop;
      request.complete();
    }
    return true;
  }

  private control(viewport: Viewport, dop: number, type: number): Outcome {
    if (type === ITEM_TYPES.DOP$C_DELETE_BITMAP) {
      this.bitmaps.delete(this.memory.long(dop + COMMON_BLOCK.DOP$L_BITMAP_ID));
      return 'done';
    }
    const subject = this.viewports.get(
      this.memory.long(dop + STOP_ARGS.DOP$L_DRIVER_VP_ID) || viewport.id,
      'DOP$L_DRIVER_VP_ID',
    );
    if (type === ITEM_TYPES.DOP$C_START) subject.start();
    else if (type === ITEM_TYPES.DOP$C_SUSPEND) subject.isSuspended = true;
    else if (type === ITEM_TYPES.DOP$C_RESUME) this.resume(subject);
    else if (!subject.isStopped) subject.isStopped = true;
    else {
      subject.stop(() => {
        if (!this.viewports.all.includes(viewport)) return 'canceled';
        this.retire(viewport, dop);
        return 'taken';
      });
      return 'kept';
    }
    return 'done';
  }
}
