// How the adapter follows Mocha: what other code can see of it, and tests that are declared late.
import { expect, it } from 'vitest';
import { runMocha } from './project.mjs';

const HEAD = "const { extend, withArgs } = require('each-hooks'); const log = console.log.bind(0, '>');\n";

/** Prints the events that a reporter counts. */
const EVENTS = `module.exports = function (runner) {
  for (const event of ['hook', 'pass', 'fail', 'test end'])
    runner.on(event, ({ title }, error) => console.log('>', [event, title, ...(error?.stack.match(/Error: .*/g) ?? [])].join(' | ')));
};`;

/** `ours` is what Mocha requires to get the transform, as `host` has it by default. */
export function testWrappers(host, files = {}, ours = ['each-hooks/mocha']) {
  it('makes no call that a wrapper of describe, it or before could see', async () => {
    const wrapping = {
      'ui.cjs': `const { Mocha = require('mocha') } = require('mocha');
        module.exports = Mocha.interfaces.watched = (suite) => {
          Mocha.interfaces.bdd(suite);
          suite.on('pre-require', (context) => {
            for (const name of ['describe', 'it', 'before']) {
              const real = context[name];
              context[name] = Object.assign((...args) => (console.log('>', name), real(...args)), real);
            }
          });
        };`,
      'test/a.test.js': `describe('a', () => {
        beforeEach((os) => console.log('>', os));
        for (const os of ['ios']) it('row', () => {});
      });`,
      'test/b.test.js': "for (const os of ['web']) it('row', () => {});",
    };
    const { log, output } = await runMocha(
      host,
      { ...files, ...wrapping },
      { require: ours, ui: './ui.cjs' },
    );
    expect(log, output).toEqual(['describe', 'it', 'it', 'ios']);
  });
}

export function testAdapter(host) {
  testWrappers(host);

  it('shows no hook of its own in a run with loops, a set-up file and a helper with hooks', async () => {
    const files = {
      'events.cjs': EVENTS,
      'test/setup.cjs': "for (const signal of ['SIGUSR2']) process.on(signal, () => {});",
      'test/a.test.js': `const prepare = (fn) => beforeEach('own', () => fn('given'));
        prepare((os) => {});
        for (const os of ['ios']) it(os, () => {});`,
    };
    const config = { require: ['each-hooks/mocha', './test/setup.cjs'], reporter: './events.cjs' };
    const { log, output } = await runMocha(host, files, config);
    expect(log, output).toEqual(['hook | "before each" hook: own for "ios"', 'pass | ios', 'test end | ios']);
  });

  it('gives a test one result, with every error, when afterTest throws', async () => {
    const files = {
      'events.cjs': EVENTS,
      'test/a.test.js': `${HEAD}
        extend({ name: 'a', afterTest({ title }) { if (title !== 'is spared') throw new Error('no screenshot'); } });
        it('fails', () => { throw new Error('boom'); });
        it('passes', () => {});
        it('is spared', () => {});
        describe('hooks', () => {
          afterEach(() => { throw new Error('untidy'); });
          it('is spared', () => {});
        });`,
    };
    const { log, code, output } = await runMocha(host, files, { reporter: './events.cjs' });
    expect(
      log.filter((line) => !line.startsWith('hook')),
      output,
    ).toEqual([
      ...['fail | fails | Error: boom | Error: no screenshot', 'test end | fails'],
      ...['fail | passes | Error: no screenshot', 'test end | passes'],
      ...['pass | is spared', 'test end | is spared'],
      ...[
        'pass | is spared',
        'test end | is spared',
        'fail | "after each" hook for "is spared" | Error: untidy',
      ],
    ]);
    expect(code).toBe(3);
  });

  it('takes a suite for the file that declared it with --delay, by whatever way it got there', async () => {
    const guard = (name) => `${HEAD}
      extend({ name: 'guard', skip: ({ args }) => args.env === 'prod' && 'not there', beforeTest: () => log('${name}') });
      beforeEach(withArgs((testInfo) => {}));\n`;
    const suite = (name) =>
      `describe('${name}', () => { for (const env of ['dev', 'prod']) it(env, () => log('${name}', env)); })`;
    const files = {
      'test/a.test.js': `${guard('a')} beforeEach((env = 'none') => log('hook', env));
        setTimeout(() => { ${suite('timer')}; require('./ready.js').done(); });`,
      'test/b.test.js': `${guard('b')} require('./ready.js').callbacks.push(() => ${suite('callback')});`,
      'test/c.test.js': `${guard('c')} require('./ready.js').later();`,
      'test/d.test.js': "describe('plain', () => it('runs', () => console.log('> plain')));",
      'test/ready.js': `const log = console.log.bind(0, '>');
        let open;
        const opened = new Promise((resolve) => (open = resolve));
        exports.callbacks = [];
        exports.later = () => opened.then(() => { ${suite('helper')}; run(); });
        exports.done = () => {
          if (exports.callbacks.length === 0 || !require.cache[require.resolve('./d.test.js')]) return setTimeout(exports.done);
          exports.callbacks.forEach((callback) => callback());
          open();
        };`,
    };
    const { log, code, output } = await runMocha(host, files, { delay: true });
    // The timer may fire before or after the last file has loaded.
    expect(log.join().replace('hook none,plain,', '').split(','), output).toEqual([
      ...['a', 'hook dev', 'timer dev'],
      ...['b', 'hook none', 'callback dev'],
      ...['c', 'hook none', 'helper dev'],
    ]);
    expect(code).toBe(0);
  });

  it('gives the tests that a before hook declares their rows, hooks and extensions', async () => {
    const files = {
      'test/a.test.js': `${HEAD}
        extend({ name: 'guard', skip: ({ args }) => args.region === 'cn' && 'closed' });
        beforeEach((region = 'none') => log('top', region));
        before(async () => {
          const regions = await Promise.resolve(['eu', 'cn']);
          describe('regions', () => {
            beforeEach((region) => log('inner', region));
            for (const region of regions) it(region, () => {});
          });
        });
        describe('outer', () => {
          before(() => {
            for (const size of [1]) describe('size', () => { before((size) => log('once', size)); it('fits', () => {}); });
          });
          it('placeholder', () => {});
        });`,
      'test/b.test.js': `${HEAD} afterEach(withArgs((size) => log('marked', size)));`,
    };
    const { log, code, warnings, output } = await runMocha(host, files);
    expect(log, output).toEqual(['top none', 'top eu', 'inner eu', 'once 1', 'top none', 'marked 1']);
    expect([code, warnings]).toEqual([0, []]);
    expect(output).toMatch(/3 passing.*1 pending/s);
  });

  it('warns a hook of the tests that a before hook puts beside it with addTest', async () => {
    const files = {
      'test/a.test.js': `const { Test } = require('mocha');
        describe('a', function () {
          beforeEach((region = 'none') => {});
          afterEach((finish) => finish());
          before(() => { for (const region of ['eu']) this.addTest(new Test(region, () => {})); });
          for (const region of ['us']) it(region, () => {});
        });
        describe('b', function () {
          beforeEach((size = 0) => {});
          before(() => { for (const size of [1]) this.addTest(it('moved', () => {})); });
          it('placeholder', () => {});
        });`,
    };
    const { code, warnings, output } = await runMocha(host, files);
    expect([code, warnings], output).toEqual([
      0,
      [
        expect.stringMatching(/a\.test\.js:3:\d+ takes "region".*addTest/),
        expect.stringMatching(/takes "size"/),
      ],
    ]);
  });

  it('gives rows to the tests of a class that declares them in a loop', async () => {
    const files = {
      'lib/tester.js': `module.exports = class Tester {
        static get describe() { return describe; }
        static get it() { return it; }
        run(name, cases) {
          this.constructor.describe(name, () => cases.forEach((item) => { this.constructor.it(item.code, () => {}); }));
        }
      };`,
      'test/a.test.js': `${HEAD} beforeEach(withArgs((code, mode) => log(code, mode)));
        new (require('../lib/tester.js'))().run('rule', [{ code: 'a', mode: 1 }, { code: 'b', mode: 2 }]);`,
    };
    const { log, output } = await runMocha(host, files);
    expect(log, output).toEqual(['a 1', 'b 2']);
  });
}
