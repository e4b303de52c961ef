import * as base from './base';
import { withValues, withValues as using } from './base';

beforeEach(using(({ locale = 'none' }) => log('before', locale)));
afterEach(base.withValues(({ db, testInfo }) => log('after', db, testInfo.status)));

it.each([
  { engine: 'pg', locale: 'de' },
  { engine: 'sqlite', locale: 'sv' },
])(
  'sorts on $engine',
  withValues(async ({ locale, users: people, ...others }) => log(locale, people, others)),
);
it(
  'is plain',
  withValues(({ users }) => log(users)),
);

export const expected = {
  everywhere: true,
  needs: ['declared order', 'object rest'],
  log: [
    ...['before de', 'de users(db(pg)) {"engine":"pg"}', 'after db(pg) passed'],
    ...['before sv', 'sv users(db(sqlite)) {"engine":"sqlite"}', 'after db(sqlite) passed'],
    ...['before none', 'users(db(sqlite))', 'after db(sqlite) passed'],
  ],
};
