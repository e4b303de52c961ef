import { expect, it } from 'vitest';
import { withValues } from './base.js';

// The engines differ: SQLite's `like` ignores case.
it.each([
  { engine: 'pg', pattern: 'a%', found: ['ann'] },
  { engine: 'sqlite', pattern: 'a%', found: ['Abe', 'ann'] },
])(
  'finds $pattern on $engine',
  withValues(async ({ pattern, found, users }) => {
    await users.add('ann', 'Abe', 'bob');
    expect(await users.find(pattern)).toEqual(found);
  }),
);
