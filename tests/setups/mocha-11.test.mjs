import { mochaHost } from '../support/mocha-host.mjs';
import { mochaPackages, testWithPlugin, withTsx } from './support/mocha.mjs';
import { testProject } from './support/project.mjs';

testProject(import.meta, {
  packages: [...mochaPackages(11), '@swc/core@1.16', '@swc/register'],
  hosts: [
    withTsx,
    mochaHost({ name: 'the SWC plugin under @swc/register', compiler: 'swc', test: testWithPlugin }),
  ],
});
