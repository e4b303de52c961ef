// The set-ups that the versions of Mocha share.
import { describe } from 'vitest';
import { testJavaScript, testTsx } from '../../mocha/loading.mjs';
import { testReporter } from '../../mocha/reporter.mjs';
import { testFlags, testTopLevel } from '../../mocha/runs.mjs';
import { mochaHost } from '../../support/mocha-host.mjs';

/** `expect` is for the cases. */
export const mochaPackages = (major) => [`mocha@${major}`, 'tsx@4', 'expect@30'];

export function testWholeRuns(host) {
  describe('loading', () => (testJavaScript(host), testTsx(host)));
  describe('runs', () => (testTopLevel(host), testFlags(host), testReporter(host)));
}

export const withTsx = mochaHost({ name: 'tsx', test: testWholeRuns });
