// Mocha among the tools that people run it with.
import { describe } from 'vitest';
import { testJavaScript, testOtherLoaders, testTypeStripping } from '../mocha/loading.mjs';
import { testAmongReporters } from '../mocha/reporter.mjs';
import { mochaHost } from '../support/mocha-host.mjs';
import { testCoverage } from './mocha-tools/coverage.mjs';
import { testMocks, testVirtualModules } from './mocha-tools/mocks.mjs';
import { testTsNode, testTypeErrors } from './mocha-tools/ts-node.mjs';
import { node24In, nodeIn } from './support/install.mjs';
import { testProject } from './support/project.mjs';

const { installed } = testProject(import.meta, {
  needsNode24: true,
  nodes: ['22.17.1'],
  packages: [
    ...['mocha@12', '@types/mocha@10', 'ts-node@10', 'typescript@5.9', 'tsx@4', 'nyc@17', 'c8@10'],
    ...['testdouble@3', 'mock-fs@5', 'mockery@2', 'mocha-multi-reporters@1'],
  ],
});

const host = installed(mochaHost({ name: 'Mocha' }));

describe('Node 20', () => {
  const onNode20 = { ...host, node: process.execPath };
  testTsNode(onNode20);
  testTypeErrors(onNode20);
  testVirtualModules(onNode20);
  testMocks(onNode20);
  testCoverage(onNode20);
  testAmongReporters(onNode20);
});

// It has `registerHooks`, but any hook of that kind breaks imports.
describe.runIf(process.arch === 'x64')('Node 22.17.1', () => {
  const onNode22 = { ...host, node: nodeIn('mocha-tools', '22.17.1') };
  testJavaScript(onNode22);
  testOtherLoaders(onNode22);
  testTypeStripping({ ...onNode22, nodeArgs: ['--experimental-strip-types'] });
});

describe('Node 24', () => {
  const onNode24 = { ...host, node: node24In('mocha-tools') };
  testOtherLoaders(onNode24);
  // Otherwise Mocha has Node strip the types of a test file, and ts-node never sees it.
  testTsNode({ ...onNode24, env: { ...host.env, NODE_OPTIONS: '--no-experimental-strip-types' } }, [
    'CommonJS, ts-node first',
    'ES modules, ts-node last',
  ]);
  testVirtualModules(onNode24);
});
