import { it as check, beforeEach as before } from 'vitest';
import * as globals from '@jest/globals';
import { test, dbTest, fixture } from './fixtures';
import suite from './suite';

before((n) => {});
globals.afterEach((n) => {});
test.beforeAll(({ n }) => {});
check.each([1])('renamed', (n) => {});
globals.it.each([1])('namespace', (n) => {});
test.each([1])('local file', (n) => {});
dbTest.each([1])('named like a test', (n) => {});
fixture.extend({}).each([1])('extended', (n) => {});
suite.each([1])('default', (n) => {});

const { describe: group } = await import('vitest');
group.each([1])('dynamic', (n) => {});

if (import.meta.vitest) {
  const { it } = import.meta.vitest;
  it.each([1])('in source', (n) => {});
}
