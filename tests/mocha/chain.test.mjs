// The loader among other loaders, and its cache.
import { cpSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { localMocha } from '../support/mocha-host.mjs';
import { scratch, writeFiles } from '../support/project.mjs';
import { testOtherLoaders } from './loading.mjs';
import { mochaProject, runMocha } from './project.mjs';

const host = localMocha({ name: 'Mocha' });
const suite = (os) =>
  `beforeEach((os) => console.log('>', os)); for (const os of ['${os}']) it('row', () => {});`;

/** Tells whether any thread has loaded the parser, for which `--require` serves. */
const PARSER_SPY = `const Module = require('module');
const { _load } = Module;
Module._load = function (name, ...rest) {
  if (name === '@babel/parser') require('fs').writeSync(1, '> parser\\n');
  return _load.call(this, name, ...rest);
};`;
const spying = { ...host, nodeArgs: ['--require', './spy.cjs'] };

testOtherLoaders(host);

it('loads no parser inside a test, and transforms a helper that a before hook loads', async () => {
  const files = {
    'spy.cjs': PARSER_SPY,
    'test/a.test.js': `describe('a', () => {
      before(() => { require('./schema.js'); console.log('> before'); });
      it('loads', () => { require('./late.js'); console.log('> test'); });
    });
    describe('b', () => { before(() => require('./helper.js')); it('plain', () => {}); });`,
    'test/schema.js': "module.exports = (fields) => fields.map((field) => field.describe('text', () => {}));",
    'test/late.js': `module.exports = () => { ${suite('never')} };`,
    'test/helper.js':
      "require('each-hooks'); exports.declare = () => { for (const os of []) it(os, () => {}); };",
  };
  const { log, code, output } = await runMocha(spying, files);
  expect([log, code], output).toEqual([['before', 'test', 'parser'], 0]);
});

describe('the cache', () => {
  const CACHE = 'node_modules/.cache/each-hooks';
  const files = {
    'spy.cjs': PARSER_SPY,
    'test/a.test.cjs': `describe('a', () => { ${suite('a')} });`,
    'test/b.test.mjs': suite('b'),
  };
  const rowsOf = ({ log }) => log.filter((line) => line !== 'parser');

  it('spares the parser, until the text, the options or the package change, or an entry is damaged', async () => {
    const { folder, run } = mochaProject(spying, files, {
      require: './node_modules/each-hooks/dist/mocha.js',
    });
    const own = join(folder, 'node_modules/each-hooks');
    cpSync(join(scratch, 'node_modules/each-hooks'), own, { recursive: true });
    expect((await run()).log).toEqual(['parser', 'parser', 'b', 'a']);
    expect((await run()).log).toEqual(['b', 'a']);

    writeFiles(folder, { 'test/b.test.mjs': suite('c') });
    expect((await run()).log).toEqual(['parser', 'c', 'a']);

    const manifest = JSON.parse(readFileSync(join(own, 'package.json'), 'utf8'));
    writeFiles(own, { 'package.json': JSON.stringify({ ...manifest, version: '99.0.0' }) });
    expect((await run()).log).toEqual(['parser', 'parser', 'c', 'a']);

    for (const name of readdirSync(join(folder, CACHE))) truncateSync(join(folder, CACHE, name), 700);
    expect(rowsOf(await run())).toEqual(['c', 'a']);

    writeFiles(folder, { 'options.cjs': "require('each-hooks/mocha')({ loops: false });" });
    expect((await run('--require', './options.cjs', '--timeout=1')).log).toContainEqual(
      expect.stringMatching(/Function/),
    );
  });

  it('serves parallel workers that transform one helper, and is no error if it cannot be written', async () => {
    const names = ['a', 'b', 'c', 'd'];
    const { folder, run } = mochaProject(host, {
      ...Object.fromEntries(
        names.map((name) => [`test/${name}.test.js`, `require('./helper.js')('${name}');`]),
      ),
      'test/helper.js': `module.exports = (name) => { ${suite('').replace("['']", '[name]')} };`,
    });
    expect((await run('--parallel', '--jobs=3')).log.sort()).toEqual(names);
    expect(readdirSync(join(folder, CACHE))).toHaveLength(1);

    // Permissions would not stop root.
    rmSync(join(folder, CACHE), { recursive: true });
    writeFileSync(join(folder, CACHE), '');
    const { log, code, warnings } = await run('--parallel', '--jobs=2');
    expect([log.sort(), code, warnings]).toEqual([names, 0, []]);
  });
});
