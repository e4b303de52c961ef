// Stores what a release's transforms write for sample.mjs, with what must come of it.
//   node tests/stored/store.mjs <built checkout of the release> <folder, as in format-2>
import { transformSync as babel } from '@babel/core';
import { transformSync as swc } from '@swc/core';
import { join, resolve } from 'node:path';
import { transformWithOxc } from 'vite';
import { fileOf, filesOf } from '../support/cases.mjs';
import { scratch, writeFiles } from '../support/project.mjs';
import { flavours, OPTIONS } from './flavours.mjs';
import { sample } from './sample.mjs';

const [release, folder] = process.argv.slice(2);
const built = (path) => resolve(release, path);
const { default: vitePlugin } = await import(built('dist/vite-plugin.mjs'));

const compilers = {
  babel: (code, filename, isCommonJs) =>
    babel(code, {
      filename,
      configFile: false,
      caller: { name: 'babel-jest', supportsStaticESM: !isCommonJs, supportsDynamicImport: true },
      plugins: [[built('dist/babel-plugin.js'), OPTIONS], 'babel-plugin-jest-hoist'],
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
          plugins: [[built('swc-plugin/each_hooks.wasm'), OPTIONS]],
        },
      },
    }).code,
  async vite(code, filename) {
    const { transform } = vitePlugin(OPTIONS);
    const result = await (transform.handler ?? transform).call({}, code, resolve(filename));
    return (await transformWithOxc(result?.code ?? code, filename)).code;
  },
};

const files = {};
for (const { name, compiler, host } of flavours) {
  const isCommonJs = host.runner === 'jest' && host.type !== 'module';
  for (const [path, source] of Object.entries(filesOf(host, sample))) {
    const output = await compilers[compiler](source, path, isCommonJs);
    const storedPath = path.replace(/\.ts$/, '.js');
    files[`${name}/${storedPath}`] = output.replaceAll(
      fileOf(sample),
      fileOf({ ...sample, extension: '.js' }),
    );
    files[`${name}/${path}`] = source;
  }
  const expected = { name: sample.name, log: sample.log[host.runner], line: 0, hasHelpers: true };
  files[`${name}/expected.json`] = `${JSON.stringify([expected], null, 2)}\n`;
}
writeFiles(join(import.meta.dirname, folder), files);
