const { withValues } = extend({
  name: 'db',
  resolve: {
    db: sharedBy(['engine'], ({ args }) => args.engine, { defaults: { engine: 'sqlite' } }),
    strict: sharedBy(['engine'], () => {}),
    users: () => [],
  },
});
const seed = withValues(({ db }) => log('seed', db));

describe('agreed', () => {
  beforeAll(seed);
  it('plain', () => {});
  it.each(['sqlite'])('row', (engine) => {});
});
describe('refused', () => {
  if (variant === 'differs') afterAll(seed);
  if (variant === 'no default') afterAll(withValues(({ strict }) => log('never')));
  if (variant === 'per test') afterAll(withValues(({ users }) => log('never')));
  it.each(['sqlite', 'pg'])('on %s', (engine) => {});
});

export const expected = Object.entries({
  differs:
    '"db", which is shared by "engine". The default does not serve it, because "on pg" has another value.',
  'no default': '"strict", which is shared by "engine". No describe row gives it that name.',
  'per test': '"users", which belongs to one test.',
}).map(([variant, error]) => ({ label: variant, variant, log: ['seed sqlite'], errors: [error] }));
