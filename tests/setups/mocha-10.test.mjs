import { mochaHost } from '../support/mocha-host.mjs';
import { mochaPackages, testWithPlugin, withTsx } from './support/mocha.mjs';
import { BABEL_7 } from './support/modes.mjs';
import { testProject } from './support/project.mjs';

testProject(import.meta, {
  packages: [...mochaPackages(10), ...BABEL_7, '@babel/register@7'],
  hosts: [
    withTsx,
    mochaHost({ name: 'the Babel plugin under @babel/register', compiler: 'babel', test: testWithPlugin }),
  ],
});
