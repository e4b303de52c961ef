import { jestHost } from '../support/hosts.mjs';
import { babelTo, TO_ES5 } from './support/modes.mjs';
import { testProject } from './support/project.mjs';

/** Jest brings a Babel 7 of its own, which the presets of Babel 8 would accept. */
function onBabel8(name, { presets, lacks }) {
  const host = jestHost({ name, transform: 'babel', presets: [...presets, './assert-8.cjs'], lacks });
  const guard = 'module.exports = (api) => (api.assertVersion(8), {});';
  return { ...host, files: (options) => ({ ...host.files(options), 'assert-8.cjs': guard }) };
}

testProject(import.meta, {
  needsNode24: true,
  packages: [
    'jest@30',
    'babel-jest@30',
    '@babel/core@8',
    '@babel/preset-env@8',
    '@babel/preset-typescript@8',
  ],
  hosts: [
    onBabel8('to the current Node', { presets: babelTo({ targets: { node: 'current' } }) }),
    onBabel8('to ES5', TO_ES5),
  ],
});
