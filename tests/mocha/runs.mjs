// What only a whole run of Mocha shows: several files, and its flags.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { repository } from '../support/project.mjs';
import { mochaProject, runMocha } from './project.mjs';

const HEAD =
  "const { extend, sharedBy, withArgs } = require('each-hooks'); const log = console.log.bind(0, '>');";
const filesOf = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, code]) => [`test/${name}.test.js`, `${HEAD}\n${code}`]),
  );

const DEVICES = filesOf({
  devices: `extend({ name: 'app', resolve: { app: sharedBy(['os'], ({ args, onFinished }) => onFinished(() => log('quit', args.os))) } });
    before((os) => log('boot', os));
    beforeEach(withArgs((os, size, app) => log(os, size)));
    for (const os of ['ios', 'web']) describe(os, () => {
      for (const size of [1, 2]) it('size ' + size, () => { if (process.argv.includes('--bail')) throw new Error('stop'); });
    });`,
});

export function testTopLevel(host) {
  it('gives a bare top-level hook the rows of its own file only, and a marked one those of every file', async () => {
    const files = filesOf({
      a: "for (const os of ['a']) describe('a', () => it('row', () => log('test a')));",
      b: `beforeEach((os) => log('bare', os));
        beforeEach((os = 'none') => log('optional', os));
        beforeEach(withArgs((os) => log('marked', os)));
        before((os) => log('bare once', os));
        before(withArgs((os) => log('marked once', os)));
        before(() => log('plain once'));
        for (const os of ['b']) describe('b', () => it('row', () => log('test b')));`,
      c: "describe('c', () => it('plain', () => log('test c')));",
    });
    const { log, code, warnings, output } = await runMocha(host, files);
    expect(log, output).toEqual([
      'plain once',
      ...['marked once a', 'optional none', 'marked a', 'test a'],
      ...['bare once b', 'marked once b', 'bare b', 'optional b', 'marked b', 'test b'],
      ...['optional none', 'test c'],
    ]);
    expect([code, warnings]).toEqual([0, []]);
  });

  it('takes a marked top-level hook for a typo only if it fits no test of any file', async () => {
    const files = filesOf({
      a: "beforeEach(withArgs((os) => log(os)));\nbeforeEach(withArgs((verison) => {}));\nit('plain', () => {});",
      b: "for (const [os, version] of [['ios', 17]]) it('row', () => {});",
    });
    const { log, code, output } = await runMocha(host, files);
    expect([log, code], output).toEqual([['ios'], 1]);
    expect(output).toMatch(/a\.test\.js:3:\d+ asks for "verison" and fits no test/);
  });

  it("runs a base's hooks for each file's values, and a helper's for the file that calls it", async () => {
    const using = (code) => `const { withValues, watch } = require('./base.js'); ${code}`;
    const files = {
      'test/base.js': `${HEAD} let count = 0;
        const { withValues } = extend({ name: 'base', resolve: {
          db: sharedBy(['engine'], ({ args }) => args.engine + ++count, { defaults: { engine: 'lite' } }),
          site: sharedBy([], () => 'site', { scope: 'worker' }),
        } });
        before(withValues(({ site }) => log('log in', site)));
        before(withValues(({ db }) => log('seed', db)));
        after(withValues(({ db }) => log('clear', db)));
        const watch = (name) => afterEach(withValues(({ db }) => log('watch', name)));
        module.exports = { withValues, watch };`,
      ...filesOf({
        a: using("watch('a'); describe('a', () => it('a', withValues(({ db }) => log('a', db))));"),
        b: using(`watch('b');
          for (const engine of ['pg']) describe('b', () => it('b', withValues(({ db }) => log('b', db))));`),
        c: using("describe('c', () => it('c', withValues(({ db }) => log('c', db))));"),
        d: using("before(withValues(({ db }) => log('never'))); it.skip('d', () => {});"),
      }),
    };
    const { log, code, warnings, output } = await runMocha(host, files);
    expect(log, output).toEqual([
      ...['log in site', 'seed lite1', 'seed lite2'],
      ...['a lite1', 'watch a', 'seed pg3', 'b pg3', 'watch b', 'clear pg3', 'c lite2'],
      ...['clear lite1', 'clear lite2'],
    ]);
    expect([code, warnings]).toEqual([0, []]);
  });

  it('keeps a top-level extension to its file, unless that has no tests, and warns of one in a helper', async () => {
    const noting = (name) => `extend({ name: '${name}', beforeTest: ({ title }) => log('${name}', title) });`;
    const files = {
      ...filesOf({
        a: `${noting('own')} require('./helper.js'); it('a', () => {});`,
        b: "require('./helper.js'); it('b', () => {});",
        common: noting('common'),
      }),
      'test/helper.js': HEAD + noting('helper'),
    };
    const { log, warnings, output } = await runMocha(host, files);
    expect(log, output).toEqual(['common a', 'own a', 'helper a', 'common b']);
    expect(warnings).toEqual([
      expect.stringMatching(/"helper" applies to .*a\.test\.js alone.*helper\.js only once/),
    ]);
  });
}

export function testFlags(host) {
  it('prepares only the rows that --grep leaves', async () => {
    const { log, code } = await runMocha(host, DEVICES, {}, '--grep', 'web size 1');
    expect([log, code]).toEqual([['boot web', 'web 1', 'quit web'], 0]);
  });

  it('closes what is open after --bail', async () => {
    const { log, code } = await runMocha(host, DEVICES, {}, '--bail');
    expect([log, code]).toEqual([['boot ios', 'ios 1', 'quit ios'], 1]);
  });

  it('takes no hook for a typo because .only left its tests out', async () => {
    const files = filesOf({
      a: `beforeEach(withArgs((os) => log('never')));
        beforeEach((size) => log(size));
        for (const os of ['ios']) it('left out', () => {});
        for (const size of [1, 2]) (size === 2 ? it.only : it)('size ' + size, () => {});`,
    });
    const { log, code, output } = await runMocha(host, files, { 'forbid-only': false });
    expect([log, code], output).toEqual([['2'], 0]);
  });

  it('gives each file its rows with --parallel, also when a worker has several', async () => {
    const names = ['a', 'b', 'c', 'd', 'e'];
    const code = (name) =>
      `beforeEach((os) => log('${name}', os)); for (const os of ['${name}']) it('row', () => {});`;
    const files = {
      ...filesOf(Object.fromEntries(names.map((name) => [name, code(name)]))),
      'setup.js': `${HEAD} extend({ name: 'all', afterTest: ({ args }) => log('after', args.os) });`,
    };
    const config = { require: ['each-hooks/mocha', './setup.js'] };
    const { log, output } = await runMocha(host, files, config, '--parallel', '--jobs=2');
    expect(log.sort(), output).toEqual(names.flatMap((name) => [`${name} ${name}`, `after ${name}`]).sort());
  });

  it('works with the tdd interface, --delay and --check-leaks', async () => {
    const files = filesOf({
      a: `setTimeout(() => {
        suiteSetup((db) => log('once', db));
        setup((db) => log(db));
        for (const db of ['pg']) suite(db, () => test('row', () => {}));
        run();
      }, 20);`,
    });
    const { log, code, output } = await runMocha(host, files, {
      ui: 'tdd',
      delay: true,
      'check-leaks': true,
    });
    expect([log, code], output).toEqual([['once pg', 'pg'], 0]);
  });

  it('starts afresh for each run of --watch, also after a file that did not load', async () => {
    const version = (os, end = '') =>
      filesOf({ a: `beforeEach((os) => log(os)); for (const os of ['${os}']) it('row', () => {}); ${end}` });
    const files = {
      ...version('ios'),
      'setup.js': `${HEAD} extend({ name: 'all', afterTest: () => log('after') });`,
    };
    const config = { require: ['each-hooks/mocha', './setup.js'], reporter: 'each-hooks/mocha-reporter' };
    const { folder, report } = mochaProject(host, files, config);
    const bin = join(host.root ?? repository, 'node_modules', host.bin);
    const child = spawn(host.node ?? process.execPath, [bin, '--watch'], {
      cwd: folder,
      env: { ...process.env, ...host.env },
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    const until = (pattern) => expect.poll(() => output, { timeout: 120_000 }).toMatch(pattern);
    // Mocha's watcher drops a change that comes within 50 ms of the last one. A usual save is two changes, and
    // Mocha may run the emptied file and miss the text. So this is one write, long enough to cover the old text.
    async function save(next) {
      await setTimeout(500);
      for (const [name, text] of Object.entries(next))
        writeFileSync(join(folder, name), text.padEnd(1000), { flag: 'r+' });
    }
    try {
      await until(/> ios.*waiting for changes/s);
      await save(version('lost', "throw new Error('broken');"));
      await until(/Error: broken/);
      await save(version('web'));
      await until(/> web.*waiting for changes/s);
    } finally {
      child.kill('SIGKILL');
      await once(child, 'close');
    }
    // One save can be seen as two.
    expect(output.match(/> \w+/g).slice(0, 4)).toEqual(['> ios', '> after', '> web', '> after']);
    expect(report().tables.map(({ rows }) => rows.map(({ args }) => args))).toEqual([[{ os: 'web' }]]);
  });
}
