/** Puts together the text of an error, as Mocha hands it over. */
import { inspect } from 'node:util';
import type { ErrorDetails } from '../assemble/run.js';

const MAX_CAUSES = 5;

export function toError(error: unknown): ErrorDetails {
  const { message, expected, actual } = Object(error) as Error & Pick<ErrorDetails, 'expected' | 'actual'>;
  return { text: textOf(error, MAX_CAUSES), message: String(message ?? ''), expected, actual };
}

function textOf(error: unknown, causesLeft: number): string {
  const { name = 'Error', message, stack, cause } = Object(error) as Partial<Error>;
  if (typeof message !== 'string') return `thrown: ${inspect(error, { depth: 4 })}`;
  // A message that was changed after the error was made is not in its stack.
  const own =
    typeof stack === 'string' && stack.includes(message) ? stack : `${name}: ${message}\n${stack ?? ''}`;
  const hasCause = cause !== undefined && causesLeft > 0;
  return hasCause ? `${own.trimEnd()}\nCaused by: ${textOf(cause, causesLeft - 1)}` : own.trimEnd();
}
