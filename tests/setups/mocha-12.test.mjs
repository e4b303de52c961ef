import { testTypeStripping } from '../mocha/loading.mjs';
import { mochaHost } from '../support/mocha-host.mjs';
import { mochaPackages, withTsx } from './support/mocha.mjs';
import { testProject } from './support/project.mjs';

// Node strips types only, so the cases are those without imports, which would need an extension.
const stripping = { compiler: 'none', type: 'module', cases: /^(?:mocha|once-per-row|providers-by-type)\// };

testProject(import.meta, {
  needsNode24: true,
  packages: mochaPackages(12),
  hosts: [withTsx, mochaHost({ name: "Node's type stripping", ...stripping, test: testTypeStripping })],
});
