import { jestHost } from '../support/hosts.mjs';
import { testProject } from './support/project.mjs';

const nextJest = {
  ...jestHost({ name: 'next/jest', args: ['--config', 'jest.config.js'] }),
  files: ({ plugin }) => ({
    ...jestHost({}).files({}),
    'pages/index.js': 'export default () => null;',
    'next.config.js': `module.exports = { experimental: { swcPlugins: [['each-hooks/swc-plugin', ${JSON.stringify(plugin)}]] } };`,
    'jest.config.js':
      "module.exports = require('next/jest')({ dir: __dirname })(require('./jest.config.json'));",
  }),
};

testProject(import.meta, { packages: ['jest@30', 'next@16', 'react', 'react-dom'], hosts: [nextJest] });
