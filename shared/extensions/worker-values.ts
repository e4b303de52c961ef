/** The values with `scope: 'worker'`, under a runner that keeps modules between files. */
import type { Environment, Worker } from '../model/runner.js';
import type { Offer } from './offers.js';
import { OpenValues, type SharedValue } from './open-values.js';
import { ByArgs } from './shared-args.js';
import type { Sharing } from './shared-by.js';

export interface Slot {
  value?: SharedValue;
}

const byWorker = new WeakMap<Worker, WorkerValues>();

export class WorkerValues {
  readonly open: OpenValues;
  private readonly slots = new Map<unknown, ByArgs<Slot>>();

  static of(worker: Worker, environment: Environment): WorkerValues {
    return byWorker.get(worker) ?? new WorkerValues(worker, environment);
  }

  private constructor(
    private readonly worker: Worker,
    environment: Environment,
  ) {
    this.open = new OpenValues(environment);
    byWorker.set(worker, this);
    worker.onEnd(() => (byWorker.delete(worker), this.open.closeAll()));
  }

  slotsOf(sharing: Sharing, { from, name }: Offer): ByArgs<Slot> {
    const { caller } = sharing;
    // Each run of a set-up file makes the provider anew, so there it is known by its place.
    const identity = this.worker.reloads?.(caller.file)
      ? JSON.stringify([caller.frames, from.extension.name, name])
      : sharing;
    const slots = this.slots.get(identity) ?? new ByArgs<Slot>(() => ({}));
    this.slots.set(identity, slots);
    return slots;
  }
}
