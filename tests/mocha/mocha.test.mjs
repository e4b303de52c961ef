import { describe, expect, it } from 'vitest';
import { localMocha } from '../support/mocha-host.mjs';
import { testAdapter } from './adapter.mjs';
import { testJavaScript, testTsx } from './loading.mjs';
import { mochaProject, runMocha } from './project.mjs';
import { testReporter } from './reporter.mjs';
import { testFlags, testTopLevel } from './runs.mjs';

const host = localMocha({ name: 'Mocha' });

describe('loading', () => {
  testJavaScript(host);
  testTsx(host);

  it('leaves production code as it is', async () => {
    const files = {
      'src/routes.js':
        "exports.add = (route, paths) => { for (const path of paths) route('GET', () => /x/.test(path)); };",
      'test/a.test.js': "it('a', () => console.log('>', require('../src/routes.js').add.toString()));",
    };
    expect((await runMocha(host, files)).log).toEqual([
      files['src/routes.js'].slice('exports.add = '.length, -1),
    ]);
  });

  it('takes options from a set-up file, and refuses an unknown one', async () => {
    const files = (options) => ({
      'setup.mjs': `import eachHooks from 'each-hooks/mocha'; eachHooks(${options});`,
      'test/a.test.mjs':
        "beforeEach((os) => os(console.log('>', typeof os))); for (const os of ['ios']) it('row', () => {});",
    });
    const config = { require: ['each-hooks/mocha', './setup.mjs'] };
    expect((await runMocha(host, files('{ bareHooks: false }'), config)).log).toEqual(['function']);
    expect((await runMocha(host, files('{ loop: true }'), config)).output).toContain('unknown option "loop"');
  });

  it('names the config line when withArgs was not transformed', async () => {
    const files = { 'test/a.test.js': "beforeEach(require('each-hooks').withArgs((os) => {}));" };
    expect((await runMocha(host, files, { require: undefined })).output).toContain(
      '"require": "each-hooks/mocha"',
    );
  });

  it('fails a bare row hook under an interface that is not supported', async () => {
    const files = {
      'test/a.test.js': "beforeEach((os) => {});\nfor (const os of ['ios']) test('row', () => {});",
    };
    const { output, code } = await runMocha(host, files, { ui: 'qunit' });
    expect(output).toMatch(/a\.test\.js:1:\d+ asks for the row name "os".*bdd or tdd/);
    expect(code).toBe(1);
  });
});

describe('the top level', () => testTopLevel(host));
describe('flags', () => testFlags(host));
describe('the adapter', () => testAdapter(host));
describe('the reporter', () => testReporter(host));

it('changes nothing in a suite without row hooks', async () => {
  const files = {
    'test/a.test.js': `const assert = require('node:assert');
      beforeEach(function prepare(finish) { finish(); });
      ['de', 'fr'].forEach((locale) => describe(locale, function () {
        this.retries(1);
        after('tidy', (cb) => cb(locale === 'fr' && new Error('untidy')));
        for (let n = 0; n < 2; n++) {
          it('is ' + n, function () {
            assert.strictEqual(n, 0);
          }).timeout(9000);
        }
        it.skip('later');
      }));`,
    'events.cjs': `module.exports = function (runner) {
      for (const event of ['suite', 'hook', 'test', 'retry', 'pass', 'fail', 'pending']) {
        runner.on(event, (task, error) =>
          console.log('>', JSON.stringify([event, task.fullTitle(), task.body, task.timeout(), error?.stack.match(/.*test.js.*|^.*/g)])));
      }
    };`,
  };
  const observe = async (require) => {
    const project = mochaProject(host, files, {
      require,
      reporter: './events.cjs',
      'enable-source-maps': true,
    });
    // A line never moves. A column is right where Node applies the transform's source map.
    return (await project.run()).log.map((line) => line.replaceAll(project.folder, ''));
  };
  const plain = await observe(undefined);
  expect(plain.join()).toMatch(/"retry".*a\.test\.js:8:.*"pending".*untidy/);
  expect(await observe(['each-hooks/mocha'])).toEqual(plain);
});
