/** How the runtime speaks to the user. */

const NAME = 'EachHooksError';
const TIMEOUT_NAME = 'EachHooksTimeoutError';

export class EachHooksError extends Error {
  constructor(message: string) {
    super(`each-hooks: ${message}`);
  }
}
EachHooksError.prototype.name = NAME;

/** By name, because a runner may hold a copy of what was thrown. */
export const isOurError = (error: unknown): error is Error =>
  [NAME, TIMEOUT_NAME].includes((error as Error | undefined)?.name as string);

/** A timeout that we report is the user's code being slow, which a retry may mend. */
export const asTimeout = (error: Error): Error =>
  isOurError(error) ? Object.defineProperty(error, 'name', { value: TIMEOUT_NAME }) : error;

/** Among the errors of a test's earlier tries, the one that a retry must not make up for. */
export const errorToRepeat = (earlier: readonly unknown[] | undefined): Error | undefined =>
  earlier?.find((error): error is Error => isOurError(error) && error.name === NAME);

export const warn = (message: string, ...details: unknown[]): void =>
  console.warn(`each-hooks: ${message}`, ...details);
