import { withArgs } from 'each-hooks';
import { typeOf } from './exactly.js';

it.each([
  ['ios', 17],
  ['web', 3],
])(
  'tuples',
  withArgs((platform, version, driver) => {
    typeOf(platform).is<string>(true);
    typeOf(version).is<number>(true);
    typeOf(driver).isAny(true);
  }),
);

it.each(['ios', 'web'])(
  'single values',
  withArgs(async (platform, driver, db) => {
    typeOf(platform).is<string>(true);
    typeOf(driver).isAny(true);
    typeOf(db).isAny(true);
  }),
);

it.each([{ platform: 'ios', version: 17 }])(
  'objects',
  withArgs(({ platform, version }, driver) => {
    typeOf(platform).is<string>(true);
    typeOf(version).is<number>(true);
    typeOf(driver).isAny(true);
  }),
);

it.each([
  ['ios', 17],
  ['web', 3],
] as const)(
  'as const',
  withArgs((platform, version, driver: URL) => {
    typeOf(platform).is<'ios' | 'web'>(true);
    typeOf(version).is<17 | 3>(true);
    typeOf(driver).is<URL>(true);
  }),
);

const declared: [name: string, parse: (text: string) => number, limit: number | null][] = [];
it.each(declared)(
  'declared rows',
  withArgs((name, parse, limit, driver) => {
    typeOf(name).is<string>(true);
    typeOf(parse).is<(text: string) => number>(true);
    typeOf(limit).is<number | null>(true);
    typeOf(driver).isAny(true);
  }),
);

it.each([[() => Date.now(), true]])(
  'a function first',
  withArgs((create, isValid) => {
    typeOf(create()).is<number>(true);
    typeOf(isValid).is<boolean>(true);
  }),
);

it.each([{ name: 'abort', signal: AbortSignal.abort() }])(
  'an object like a context',
  withArgs(({ name }) => {
    typeOf(name).is<string>(true);
  }),
);
