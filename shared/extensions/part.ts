/** The part of the runtime that `extend`, `sharedBy` and a `testInfo` parameter load. */
export { Attempts } from './attempts.js';
export { checkedSite, namesSiteOf } from './base.js';
export { Registry } from './registry.js';
export { sharedProvider } from './shared-by.js';
export { flatten } from './validate.js';
