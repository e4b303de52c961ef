/** Puts together the text of an error, which Vitest hands over in parts. */
import { inspect } from 'node:util';
import type { TestError } from 'vitest';
import type { TestProject } from 'vitest/node';
import type { ErrorDetails } from '../assemble/run.js';

const MAX_CAUSES = 5;
/** What Vitest adds to whatever was thrown. */
const ADDED_BY_VITEST = /^(stacks?|diff|type|VITEST_\w+)$/;

export function toError(error: unknown, project?: TestProject): ErrorDetails {
  const { message, expected, actual } = Object(error) as TestError;
  return { text: textOf(error, project, MAX_CAUSES), message: String(message ?? ''), expected, actual };
}

function textOf(thrown: unknown, project: TestProject | undefined, causesLeft: number): string {
  if (typeof thrown !== 'object' || thrown === null) return String(thrown);
  const error = thrown as TestError;
  const { diff, cause } = error;
  const causes = error.stack && cause !== undefined && causesLeft > 0 ? [cause] : [];
  return [
    headline(error),
    ...(diff ? ['', diff] : []),
    ...framesOf(error, project),
    ...causes.map((each) => `Caused by: ${textOf(each, project, causesLeft - 1)}`),
  ].join('\n');
}

function headline(error: TestError): string {
  const { name, message, stack } = error;
  const isAdded = (key: string): boolean =>
    ADDED_BY_VITEST.test(key) && (key !== 'type' || /^Un(handled|caught)/.test(String(error.type)));
  const fields = Object.entries(error).filter(([key]) => !isAdded(key));
  const isOnlyMessage = fields.length > 0 && fields.every(([key]) => key === 'name' || key === 'message');
  if (stack || isOnlyMessage) return name ? `${name}: ${message}` : String(message);
  return `thrown: ${inspect(Array.isArray(error) ? [...error] : Object.fromEntries(fields), { depth: 4 })}`;
}

function framesOf(error: TestError, project: TestProject | undefined): string[] {
  // Vitest 3 leaves a browser's stack as URLs until someone asks.
  const stacks = error.stacks ?? project?.browser?.parseErrorStacktrace(error);
  if (stacks) return stacks.map(({ file, line, column }) => `    at ${file}:${line}:${column}`);
  const stack = String(error.stack ?? '').replace(String(error.message), '');
  return stack.split('\n').filter((line) => /^\s+at /.test(line));
}
