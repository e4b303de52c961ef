import { testTypeStripping } from '../mocha/loading.mjs';
import { mochaHost } from '../support/mocha-host.mjs';
import { mochaPackages, withTsx } from './support/mocha.mjs';
import { testProject } from './support/project.mjs';

const stripping = { compiler: 'none', type: 'module', lacks: ['helper files', 'require'] };

testProject(import.meta, {
  needsNode24: true,
  packages: mochaPackages(12),
  hosts: [withTsx, mochaHost({ name: "Node's type stripping", ...stripping, test: testTypeStripping })],
});
