// The set-ups that the versions of Mocha share.
import { describe, expect, it } from 'vitest';
import { testAdapter, testWrappers } from '../../mocha/adapter.mjs';
import { testJavaScript, testTsx } from '../../mocha/loading.mjs';
import { runMocha } from '../../mocha/project.mjs';
import { testReporter } from '../../mocha/reporter.mjs';
import { testFlags, testTopLevel } from '../../mocha/runs.mjs';
import { mochaHost } from '../../support/mocha-host.mjs';

/** `expect` is for the cases. */
export const mochaPackages = (major) => [`mocha@${major}`, 'tsx@4', 'expect@30'];

export function testWholeRuns(host) {
  describe('loading', () => (testJavaScript(host), testTsx(host)));
  describe('runs', () => (testTopLevel(host), testFlags(host), testAdapter(host), testReporter(host)));
}

/** For a host whose compiler has the Babel or the SWC plugin. */
export function testWithPlugin(host) {
  function configured(plugin) {
    const { '.mocharc.json': mocharc, ...files } = host.files({ plugin, config: {} });
    return [files, JSON.parse(mocharc).require.slice(-1)];
  }
  testWrappers(host, ...configured({}));

  it.each([
    ['with', {}],
    ['without', null],
  ])('works with the line too, %s the plugin', async (_, plugin) => {
    const [files, compiler] = configured(plugin);
    const suite =
      "beforeEach((os: string, size?: number) => console.log('>', os)); for (const os of ['ios']) it(os, () => {});";
    const config = { require: ['each-hooks/mocha', ...compiler] };
    const { log, code, warnings, output } = await runMocha(
      host,
      { ...files, 'test/a.test.ts': suite },
      config,
    );
    expect([log, code, warnings], output).toEqual([['ios'], 0, []]);
  });
}

export const withTsx = mochaHost({ name: 'tsx', test: testWholeRuns });
