/** The parts that only something outside the test file asks for, each with the settings that do. */
export const REQUESTS: Record<string, readonly string[] | undefined> = {
  selection: ['EACH_HOOKS_WHERE', 'EACH_HOOKS_FAILED'],
  capture: ['EACH_HOOKS_RECORD'],
};
