import { withValues, withValues as renamed } from './base';
import * as base from './base';

const declared = ({ db }: Values) => {};

afterEach(withValues<Row>(({ db, os = 'ios' }) => {}));
beforeEach(fakeAsync(renamed(declared)));
aroundEach(base.withValues((run, { db }) => {}));
it.each(rows)('a table', withValues(({ os, users }) => {}));
it('plain', withValues(() => {}));
prepare(withValues(({ db }) => {}));
export const check = (name: string) => withValues(({ db }) => {});

// These are left to the function itself.
it('unread', withValues(imported));
withValues(declared, 'two arguments');
it('inside a test', () => withValues(({ db }) => {}));
function inPage(form) {
  return form.withValues(({ name }) => name);
}
