import { expect, it } from 'vitest';
import { withValues } from './base.js';

// With no row, it gets the default engine.
it(
  'starts with no users',
  withValues(async ({ users }) => expect(await users.find()).toEqual([])),
);
