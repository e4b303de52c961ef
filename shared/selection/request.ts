/** How a run is asked to leave rows out. The environment is the one route that all runners share. */

export const VARIABLES = {
  where: 'EACH_HOOKS_WHERE',
  /** Private to `each-hooks run --failed`: the path of a JSON file that lists what is to run again. */
  failed: 'EACH_HOOKS_FAILED',
} as const;
