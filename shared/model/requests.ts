/** The parts that only something outside the test file asks for, each with the settings that do. */
export const REQUESTS: Record<string, readonly string[] | undefined> = {
  capture: ['EACH_HOOKS_RECORD'],
};
