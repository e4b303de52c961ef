import { withArgs } from 'each-hooks';
import babelPlugin from 'each-hooks/babel-plugin';
import eachHooks from 'each-hooks/vite-plugin';
import { aroundAll, aroundEach, test, type TestContext } from 'vitest';
import { defineConfig } from 'vitest/config';
import { type Db, withValues } from './base.js';
import { typeOf } from './exactly.js';

export const babel = { plugins: [babelPlugin] };
export default defineConfig({ plugins: [eachHooks({ bareHooks: false })] });
// @ts-expect-error There is no such option.
eachHooks({ bareHook: false });

test.for([['ios', 17] as const])(
  'for',
  withArgs(([platform, version], driver) => {
    typeOf(platform).is<'ios'>(true);
    typeOf(version).is<17>(true);
    typeOf(driver).isAny(true);
  }),
);
test.each([1])(
  'after options',
  { retry: 1 },
  withArgs((count) => typeOf(count).is<number>(true)),
);

aroundEach(withArgs((runTest, db) => db.transaction(runTest)));
aroundAll(withArgs((runSuite, db) => db.transaction(runSuite)));
const dbTest = test.extend<{ url: string }>({ url: '' });
dbTest.beforeEach(withArgs((db) => db.close()));
dbTest.beforeAll(withArgs((db) => db.close()));
dbTest(
  'fixtures',
  withArgs(({ url, driver }) => driver.open(url)),
);

test.for([{ locale: 'de' }])(
  'for, by name',
  withValues(({ locale, db }) => {
    typeOf(locale).is<string>(true);
    typeOf(db).is<Db>(true);
  }),
);
dbTest(
  'fixtures, by name',
  withValues<TestContext & { url: string }>(({ url, db, expect }) => expect(url).toBe(db.engine)),
);
aroundEach(withValues((runTest, { db }) => runTest().then(db.rollback)));
