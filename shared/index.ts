export { extend, sharedBy, withArgs } from './runtime.js';
export type { Extension, Parameter, Provider, SharedInfo, TestInfo } from './types.js';
