import type { Criteria } from './address.js';
import type { Filter } from './filter.js';
import type { Model } from './model.js';

/** What the parts of the page share. */
export interface Context {
  model: Model;
  filter: Filter;
  /** Lists just these rows, and takes the reader to them. */
  goTo(criteria: Partial<Criteria>): void;
}
