/** How the runtime speaks to the user. */

const NAME = 'EachHooksError';

export class EachHooksError extends Error {
  constructor(message: string) {
    super(`each-hooks: ${message}`);
  }
}
EachHooksError.prototype.name = NAME;

/** By name, because a runner may hold a copy of what was thrown. */
export const isOurError = (error: unknown): error is Error => (error as Error | undefined)?.name === NAME;

/** Whether a retry must not make up for it. A timeout that we report is the user's code being slow, which may pass. */
export const outlastsRetry = (error: unknown): error is Error =>
  isOurError(error) && !/timed out after \d+ ms\.$/.test(error.message);

export const warn = (message: string, ...details: unknown[]): void =>
  console.warn(`each-hooks: ${message}`, ...details);
