import { describe } from 'vitest';
import { mochaProject } from '../mocha/project.mjs';
import { vitestVite } from '../support/hosts.mjs';
import { localMocha } from '../support/mocha-host.mjs';
import { testDetails, testDetailsOn } from './details.mjs';
import { quickJest } from './reporting.mjs';

describe.each([quickJest, vitestVite])('$name', (host) => testDetailsOn(host));

describe.each([[[]], [['--parallel', '--jobs=2']]])('Mocha with %j', (args) =>
  testDetails(async (files) => {
    const project = mochaProject(localMocha({ name: 'Mocha' }), files, {
      spec: '*.test.js',
      retries: 1,
      reporter: 'each-hooks/mocha-reporter',
      'reporter-option': ['junit=true'],
    });
    await project.run(...args);
    return project;
  }),
);
