// Code that was written against the first release's types, where every unannotated parameter was `any`.
import { extend, withArgs, type Extension, type Provider, type TestInfo } from 'each-hooks';
import type { Options } from 'each-hooks/swc-plugin';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- As users write it.
type AnyFunction = (...args: any[]) => unknown;

beforeEach(withArgs((platform: string, version?: number) => [platform, version]));
afterEach(
  withArgs(async ({ platform }: { platform: string }, testInfo: TestInfo) => [platform, testInfo.title]),
  100,
);
beforeAll(
  withArgs(function (this: object, db: string) {
    return db;
  }),
);

// A hook's parameters are not the runner's `done`, context or suite.
beforeEach(withArgs((driver, db, user) => [driver.quit(), db.close(), user.name]));
afterEach(withArgs(({ driver }, db) => [driver.quit(), db.close()]));
beforeAll(withArgs((driver, db) => [driver.quit(), db.close()]));
afterAll(
  withArgs(function (driver) {
    return [this.anything, driver.quit()];
  }),
);
beforeEach(withArgs((...all) => all[0].quit()));

const driver: Provider<string> = async (testInfo, next) => {
  testInfo.onFinished(({ status }) => status === 'failed');
  return (await next<string>()) + (await testInfo.get<string>('browser'));
};
const logging: Extension = { name: 'logging', priority: 1, resolve: { driver } };
extend({
  name: 'browser',
  skip: ({ args }) => args.env === 'prod' && 'not against production',
  resolve: ({ name }) => (name.startsWith('mock') ? () => null : undefined),
  extensions: [logging],
});
extend({
  name: 'one annotated callback',
  skip: ({ args }: { args: { env?: string } }) => args.env === 'prod',
  afterTest: ({ args }) => args.other,
});
[logging].forEach(extend);
export const setUp = (): void => extend(logging);
export const withRows = <Row extends object>(extension: Extension<Row>): void => extend<Row>(extension);
export const anyExtension = <Given extends Extension>(extension: Given) => extend(extension);
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- As users write it.
extend<any>({ name: 'any', resolve: { driver }, extensions: [logging] });

// A class may have fields named like the later `only`, `fails` and `timeout`.
class Polling implements Extension {
  name = 'polling';
  timeout = 5000;
  only = ['pg'];
  fails = false;
}
class Private {
  name = 'private';
  constructor(private readonly timeout: number) {}
  beforeTest = () => this.timeout;
}
class Tree implements Extension {
  name = 'tree';
  extensions: Tree[] = [];
}
extend(new Tree());
extend(new Polling());
extend(new Private(1));
extend({ name: 'instances', extensions: [new Polling(), new Private(1)] });
export const derived: Parameters<typeof extend>[0] = { name: 'derived', skip: ({ args }) => args.env };
export const resolveBy = ({ resolve }: Extension, testInfo: TestInfo) =>
  typeof resolve === 'function' && resolve({ name: 'db' }, testInfo);

it.each(['firefox'])(
  'opens in %s',
  withArgs((browser: string, driver: { quit(): void }) => driver.quit()),
);
it.each([['ios', 17]])(
  'starts %s',
  withArgs(async (platform: string, version: number, testInfo: TestInfo) => [platform, version, testInfo]),
);
it.each([{ a: 1 }])(
  'object',
  withArgs(({ a }: { a: number }, extra: string) => [a, extra]),
);
it(
  'plain',
  withArgs((driver: string) => driver),
);
it(
  'plain, unannotated',
  withArgs((driver, db) => [driver.quit(), db.close()]),
);
it(
  'plain, destructured',
  withArgs(({ driver }) => driver.quit()),
);

// An annotation may be narrower than the row's type, or another.
it.each(['ios', 'web'])(
  'narrower',
  withArgs((platform: 'ios' | 'web', driver) => [platform, driver.quit()]),
);
it.each([['ios', 17]])(
  'another',
  withArgs((platform: URL, version: bigint) => [platform, version]),
);

const stored = withArgs((driver, version: number) => [driver.quit(), version]);
beforeEach(stored);
it.each([['ios', 17]])('stored', stored);
export const called: string = stored();
export const mapped = [(db: string) => db].map(withArgs);
export const again: ReturnType<typeof withArgs> = stored;
declare function wrap<Fn extends AnyFunction>(fn: Fn): Fn;
beforeEach(wrap(withArgs((driver) => driver.quit())));
export const generic = <Fn extends AnyFunction>(fn: Fn) => beforeEach(withArgs(fn));
export const genericRows = <Row>(rows: Row[]) =>
  it.each(rows)(
    'generic',
    withArgs((row: Row, db: string) => [row, db]),
  );

export const options: Options = { bareHooks: false, cacheKey: '1' };
// @ts-expect-error There is no such option.
export const misspelt: Options = { bareHook: false };

// @ts-expect-error It takes a function.
withArgs('no function');
// @ts-expect-error There is no such callback.
extend({ name: 'typo', beforeEach() {} });
// @ts-expect-error `args` is read-only.
extend({ name: 'swap', beforeTest: (testInfo) => (testInfo.args.platform = 'other') });
