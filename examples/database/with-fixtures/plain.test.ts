import { expect } from 'vitest';
import { it } from './base.js';

it('starts with no users', async ({ users }) => expect(await users.find()).toEqual([]));
