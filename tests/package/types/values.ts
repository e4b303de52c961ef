// `withValues` in the places that every runner has.
import { extend, sharedBy, type Extension, type TestInfo, type ValuesOf } from 'each-hooks';
import { connect, type Db, type Engine, Users, withValues } from './base.js';
import { typeOf } from './exactly.js';

interface Row {
  engine: Engine;
  locale: string;
}

it(
  'is plain',
  withValues(({ db, users, port, year, now, zone, title }) => {
    typeOf(db).is<Db>(true);
    typeOf(users).is<Users>(true);
    typeOf(port).is<number>(true);
    typeOf(year).is<number>(true);
    typeOf(now).is<Date>(true);
    typeOf(zone).is<string>(true);
    typeOf(title).is<string>(true);
  }),
);
it(
  'takes nothing',
  withValues(async () => {}),
);
afterEach(withValues(({ db }) => db.rollback()));
afterEach(withValues(({ testInfo }) => typeOf(testInfo.peek('db')).is<Db | undefined>(true)));
beforeEach(
  withValues<Row>(async ({ locale, users, testInfo }) => {
    typeOf(locale).is<string>(true);
    typeOf(users).is<Users>(true);
    typeOf(testInfo.args.engine).is<Engine>(true);
    typeOf(await testInfo.get('locale')).is<string>(true);
  }),
);
// The row wins over a provider.
beforeEach(withValues<{ port: string }>(({ port }) => typeOf(port).is<string>(true)));
const stored = withValues(({ db }) => typeOf(db).is<Db>(true));
afterEach(stored);

// @ts-expect-error A misspelt name.
afterEach(withValues(({ bd }) => bd));
// @ts-expect-error A misspelt name, away from any runner.
withValues(({ bd }) => bd);
// @ts-expect-error A wrong method.
afterEach(withValues(({ db }) => db.rollBack()));
// @ts-expect-error A wrong argument.
afterEach(withValues(({ users }) => users.add(1)));
// @ts-expect-error A renamed column.
beforeEach(withValues<Row>(({ language }) => language));
// @ts-expect-error A hook has no row without a type argument.
beforeEach(withValues(({ locale }) => locale));
// @ts-expect-error A wrong annotation.
beforeEach(withValues(({ db }: { db: string }) => db));
// @ts-expect-error It takes one object.
beforeEach(withValues(({ db }, users) => [db, users]));
// @ts-expect-error A misspelt name.
afterEach(withValues(({ testInfo }) => testInfo.peek('bd')));
it(
  'is plain',
  // @ts-expect-error A misspelt name.
  withValues(({ user }) => user),
);

// @ts-expect-error There is no such engine.
sharedBy(['engine'], connect, { defaults: { engine: 'oracle' } });
// @ts-expect-error It is not shared by that name.
sharedBy(['engine'], () => 1, { defaults: { engin: 'pg' } });
// @ts-expect-error There is no such scope.
sharedBy([], () => 1, { scope: 'run' });
extend({
  name: 'in place',
  resolve: {
    // @ts-expect-error There is no such engine.
    db: sharedBy(['engine'], connect, { defaults: { engine: 'oracle' } }),
    // @ts-expect-error `connect` needs the engine.
    other: sharedBy(['engin'], connect),
  },
});

// Type arguments give every provider its `args` and `get`.
const stated = extend<Row, { db: Db; users: Users; url: string }>({
  name: 'stated',
  afterTest: ({ peek }) => typeOf(peek('db')).is<Db | undefined>(true),
  fails: ({ args }) => args.engine === 'sqlite' && 'no ICU',
  resolve: {
    db: sharedBy(['engine'], connect, { defaults: { engine: 'pg' } }),
    url: sharedBy(['engine'], async ({ args, get }) => {
      typeOf(args.engine).is<Engine>(true);
      typeOf(await get('db')).is<Db>(true);
      return 'url';
    }),
    async users({ args, get }) {
      typeOf(args.locale).is<string>(true);
      // @ts-expect-error A misspelt name.
      await get('bd');
      return new Users(await get('db'));
    },
  },
});
afterEach(stated.withValues(({ users }) => typeOf(users).is<Users>(true)));
// @ts-expect-error A misspelt name.
afterEach(stated.withValues(({ user }) => user));
// @ts-expect-error The provider gives another type.
extend<Row, { db: Db }>({ name: 'wrong', resolve: { db: () => 'db' } });
// @ts-expect-error The provider has another name.
extend<Row, { db: Db }>({ name: 'wrong', resolve: { bd: sharedBy(['engine'], connect) } });

// `satisfies` types `args` and keeps the inference.
const locales = {
  name: 'locales',
  resolve: { collator: ({ args }) => new Intl.Collator(args.locale) },
} satisfies Extension<Row>;
afterEach(extend(locales).withValues(({ collator }) => typeOf(collator).is<Intl.Collator>(true)));
export const compare = async ({ get }: TestInfo<Row, ValuesOf<typeof locales>>) =>
  typeOf(await get('collator')).is<Intl.Collator>(true);

// Where the names cannot be known, any name goes, and the known ones keep their types.
const untyped: Extension = { name: 'untyped' };
const partly = extend({ name: 'partly', resolve: { port: () => 80 }, extensions: [untyped] });
partly.withValues(({ port, other }) => [typeOf(port).is<number>(true), typeOf(other).isAny(true)]);
extend({ name: 'by type', resolve: () => undefined }).withValues(({ other }) => typeOf(other).isAny(true));
extend<Row>({ name: 'row only' }).withValues(({ other }) => typeOf(other).isAny(true));
// @ts-expect-error It provides nothing.
extend({ name: 'nothing' }).withValues(({ other }) => other);

extend({
  name: 'marks',
  fails: ({ args }) => args.engine === 'sqlite' && 'no ICU',
  timeout: ({ args }) => (args.engine === 'pg' ? 20_000 : undefined),
  only: ({ args }) => args.only,
});
export const marks: Extension<Row> = {
  name: 'marks',
  only: ({ args }) => typeOf(args.engine).is<Engine>(true),
};
// @ts-expect-error It is a function of `testInfo`.
extend({ name: 'marks', timeout: 5000 });
