import { withArgs } from 'each-hooks';

beforeEach((user: string, db?: Database, port: number = 80, untyped = 1) => {});
beforeEach(({ page, n: m = 1, 'a b': [c], other }: { page: Page; n?: number; 'a b': C[]; other(): void }) => {});
beforeEach(({ page }: { page: Page } = {}, { named }: Row, [first]: [string], ...rest: string[]) => {});
beforeEach(({ outer: { inner } }: { outer: { inner: Inner } }) => {});
afterEach(
  (
    map: Map<
      string,
      number[]
    >,
    mode:   'two  spaces' | "it's" | '\\',
    callback: (a: number) => void,
  ) => {},
);
it.each(rows)('no types for a table', (user: string, { a }: { a: A }) => {});
it.each(rows)('marked', withArgs((user: string, primary: import('./db').Database) => {}));
