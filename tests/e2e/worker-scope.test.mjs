import { describe, expect, it } from 'vitest';
import { jestBabel, vitestVite } from '../support/hosts.mjs';
import { localMocha } from '../support/mocha-host.mjs';
import {
  ONE_WORKER,
  runMarkedElsewhere,
  testWorkerScope,
  testWorkerScopeInSetUpFile,
} from './worker-scope.mjs';

const mocha = localMocha({ name: 'Mocha' });

describe('Mocha', () => {
  const host = { ...mocha, args: [] };
  testWorkerScope(host, { keepsValues: true });
  it('brings the base to a plain test whose function another file has marked', async () => {
    expect(await runMarkedElsewhere(host)).toEqual(['passed', 'passed']);
  });
});
describe('Mocha with --parallel', () => testWorkerScope(mocha, { keepsValues: false }));
describe('Jest', () => testWorkerScope(jestBabel, { keepsValues: false, args: ['--runInBand'] }));
describe('Vitest', () => testWorkerScope(vitestVite, { keepsValues: false, config: { globals: true } }));
describe('Vitest without isolation', () => {
  testWorkerScope(vitestVite, { keepsValues: true, config: ONE_WORKER });
  testWorkerScopeInSetUpFile(vitestVite);
  it('says why it cannot bring the base to a plain test whose function another file has marked', async () => {
    const outcomes = await runMarkedElsewhere(vitestVite, ONE_WORKER);
    expect(outcomes.sort()).toEqual([expect.stringContaining('Call withValues in this file'), 'passed']);
  });
});
