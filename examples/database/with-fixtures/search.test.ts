import { expect, inject } from 'vitest';
import { it } from './base.js';

const rows = [
  { engine: 'pg', pattern: 'a%', found: ['ann'] },
  { engine: 'sqlite', pattern: 'a%', found: ['Abe', 'ann'] },
];

it.for(rows.filter(({ engine }) => engine === inject('engine')))(
  'finds $pattern',
  async ({ pattern, found }, { users }) => {
    await users.add('ann', 'Abe', 'bob');
    expect(await users.find(pattern)).toEqual(found);
  },
);
