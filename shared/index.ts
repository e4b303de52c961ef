export { extend, withArgs } from './runtime.js';
export type { Extension, Provider, TestInfo } from './types.js';
