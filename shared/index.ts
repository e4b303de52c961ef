export { extend, sharedBy, withArgs } from './runtime.js';
export type {
  Extension,
  Parameter,
  Provider,
  SharedInfo,
  SharedOptions,
  TestInfo,
  ValuesOf,
} from './types.js';
