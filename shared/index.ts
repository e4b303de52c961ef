export type { Extended, ValuesOf } from './extend-types.js';
export type { WithValues } from './marked-types.js';
export { extend, sharedBy, withArgs } from './runtime.js';
export type { Extension, Parameter, Provider, SharedInfo, SharedOptions, TestInfo } from './types.js';
