import { vitestHost, vitestSwc, vitestVite } from '../../support/hosts.mjs';

// A fresh context for each file costs a tenth of a fresh process. The set-ups have the default pool.
const pool = 'vmForks';

export default [
  vitestHost({ name: vitestVite.name, transform: 'vite', cases: 'all', config: { pool } }),
  vitestHost({ name: vitestSwc.name, transform: 'swc', config: { globals: true, pool } }),
];
