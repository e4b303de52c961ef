// Stores what a release's transforms write for the end-to-end cases, with what must come of it.
//   node tests/stored/store.mjs <built checkout of the release> <folder, as in format-1>
import { transformSync as babel } from '@babel/core';
import { transformSync as swc } from '@swc/core';
import { join, resolve } from 'node:path';
import { transformWithOxc } from 'vite';
import { cases } from '../support/case-files.mjs';
import { appliesTo, fileOf, filesOf, markedLine } from '../support/cases.mjs';
import { scratch, writeFiles } from '../support/project.mjs';
import { flavours } from './flavours.mjs';

const [release, folder] = process.argv.slice(2);
const built = (path) => resolve(release, path);
const { default: vitePlugin } = await import(built('dist/vite-plugin.mjs'));

const compilers = {
  babel: (code, filename, isCommonJs) =>
    babel(code, {
      filename,
      configFile: false,
      caller: { name: 'babel-jest', supportsStaticESM: !isCommonJs, supportsDynamicImport: true },
      plugins: [built('dist/babel-plugin.js'), 'babel-plugin-jest-hoist'],
      presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'],
    }).code,
  swc: (code, filename, isCommonJs) =>
    swc(code, {
      filename,
      module: { type: isCommonJs ? 'commonjs' : 'es6' },
      jsc: {
        parser: { syntax: 'typescript' },
        target: 'es2022',
        transform: { hidden: { jest: isCommonJs } },
        experimental: {
          cacheRoot: join(scratch, 'swc-cache'),
          plugins: [[built('swc-plugin/each_hooks.wasm'), {}]],
        },
      },
    }).code,
  async vite(code, filename) {
    const { transform } = vitePlugin();
    const result = await (transform.handler ?? transform).call({}, code, resolve(filename));
    return (await transformWithOxc(result?.code ?? code, filename)).code;
  },
};

/** Leaves out what a later release may reword, and what only waits for a timeout. */
function isLasting({ code, check, variant, hosts, plugin, failures = {}, errors = [], warnings = [] }) {
  const textsIn = (value) => (typeof value === 'string' ? value : Object.values(value).flatMap(textsIn));
  const isOwn = (text) => text === '<here>' || (code.includes(text) && !/^\d+$/.test(text));
  return !check && !variant && !hosts && !plugin && textsIn([failures, errors, warnings]).every(isOwn);
}

const lasting = cases.filter(isLasting);
const files = {};
for (const [index, { name, compiler, host }] of flavours.entries()) {
  // A case with helpers is stored in every flavour. The others take turns.
  const isChosen = (testCase, place) => testCase.files || (place + index) % 2 === 0;
  const isCommonJs = host.runner === 'jest' && host.type !== 'module';
  const stored = [];
  for (const testCase of lasting.filter(isChosen).filter((testCase) => appliesTo(host, testCase))) {
    const { code, files: helpers, ...expected } = testCase;
    const sources = filesOf(host, testCase);
    for (const [path, source] of Object.entries(sources)) {
      const output = await compilers[compiler](source, path, isCommonJs);
      const storedPath = path.replace(/\.ts$/, '.js');
      files[`${name}/${storedPath}`] = output.replaceAll(
        fileOf(testCase),
        fileOf({ ...testCase, extension: '.js' }),
      );
      if (helpers) files[`${name}/${path}`] = source;
    }
    stored.push({ ...expected, line: markedLine(code), hasHelpers: helpers !== undefined });
  }
  files[`${name}/expected.json`] = `${JSON.stringify(stored, null, 2)}\n`;
}
writeFiles(join(import.meta.dirname, folder), files);
