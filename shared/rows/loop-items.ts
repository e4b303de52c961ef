import { type Fn, isThenable } from '../util/values.js';

type Step = IteratorResult<unknown>;

/** Sees the items of a `for…of` whose head destructures them, without reading any of them twice. */
export class Items {
  /** What the loop goes over. */
  readonly iterable: unknown;
  private last: unknown;
  private count = 0;

  constructor(private readonly source: unknown) {
    // Code compiled to ES5 may take for granted that an array is one.
    this.iterable =
      Array.isArray(source) || Object(source) !== source ? source : this.watch(source as object);
  }

  /** The item of the iteration that is beginning. */
  take(): unknown {
    return Array.isArray(this.source) ? this.source[this.count++] : this.last;
  }

  private watch(source: object): object {
    const watched = {};
    for (const key of [Symbol.iterator, Symbol.asyncIterator]) {
      const open: unknown = Reflect.get(source, key);
      if (typeof open === 'function') Reflect.set(watched, key, () => this.watchIterator(open.call(source)));
    }
    return Object.getOwnPropertySymbols(watched).length > 0 ? watched : source;
  }

  private watchIterator(iterator: Record<'next' | 'return', Fn>): object {
    const note = (step: Step): Step => {
      const { done } = step;
      return done ? step : { done, value: (this.last = step.value) };
    };
    return {
      next: () => {
        const step = iterator.next();
        return isThenable(step) ? (step as PromiseLike<Step>).then(note) : note(step as Step);
      },
      return: iterator.return?.bind(iterator),
    };
  }
}
