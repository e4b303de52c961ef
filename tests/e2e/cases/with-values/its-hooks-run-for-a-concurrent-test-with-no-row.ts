const { withValues } = extend({ name: 'notes', resolve: { notes: () => [] } });

beforeEach(withValues(({ notes }) => void notes.push('before')));
afterEach(withValues(({ notes }) => log(...notes)));

it.concurrent(
  'plain',
  withValues(async ({ notes }) => void notes.push('test')),
);

export const expected = { needs: 'concurrent', log: ['before test'] };
