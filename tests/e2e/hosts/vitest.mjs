import { vitestHost, vitestVite } from '../../support/hosts.mjs';

// A fresh context for each file costs a tenth of a fresh process, and the pool is nothing to the transform.
const config = { globals: true, pool: 'vmForks' };

export default [vitestVite, vitestHost({ name: 'Vitest with SWC', transform: 'swc', config })];
