import { type Db, type Engine, withValues } from './base.js';
import { typeOf } from './exactly.js';

const rows = [
  { engine: 'pg', locale: 'de' },
  { engine: 'sqlite', locale: 'sv' },
];

it.each(rows)(
  'sorts on $engine',
  withValues(async ({ locale, db, testInfo }) => {
    typeOf(locale).is<string>(true);
    typeOf(db).is<Db>(true);
    typeOf(testInfo.args.locale).is<string>(true);
  }),
);

interface Declared {
  engine: Engine;
  limit?: number;
}
const declared: Declared[] = [];
it.each(declared)(
  'declared rows',
  withValues(({ engine, limit }) => {
    typeOf(engine).is<Engine>(true);
    typeOf(limit).is<number | undefined>(true);
  }),
);

it.each([{ engine: 'pg' }, { engine: 'sqlite' }] as const)(
  'as const',
  withValues(({ engine }) => typeOf(engine).is<Engine>(true)),
);

it.each([{ port: 'http' }])(
  'the row wins',
  withValues(({ port }) => typeOf(port).is<string>(true)),
);

it.each`
  engine
  ${'pg'}
`(
  'a template',
  withValues(({ engine, db }) => {
    typeOf(db).is<Db>(true);
    void engine;
  }),
);

it.each(rows)(
  'with the names of an outer table',
  withValues<Declared>(({ limit }) => typeOf(limit).is<number | undefined>(true)),
);

it.each(rows)(
  'a renamed column',
  // @ts-expect-error The rows have `locale`.
  withValues(({ language }) => language),
);
it.each(rows)(
  'a misspelt name',
  // @ts-expect-error The provider is `users`.
  withValues(({ user }) => user),
);
it.each(rows)(
  'a wrong method',
  // @ts-expect-error It is a string.
  withValues(({ locale }) => locale.toFixed()),
);
it.each(['pg'])(
  'a row that is no object',
  // @ts-expect-error It has no names.
  withValues(({ length }) => length),
);

beforeAll(withValues<Declared>(({ engine, db }) => [typeOf(engine).is<Engine>(true), db.rollback()]));
// @ts-expect-error A misspelt name.
afterAll(withValues(({ bd }) => bd));
