beforeEach((a?: string, b?) => {});
beforeEach(function (größe?: number, \u0062?: string, c: string = ok ? 'a' : 'b') {});
afterEach(
  (
    a // which?
    : string,
    b /* : */ // so
    ?: string,
  ) => {},
);
const pick = ok ? a => a : b;
afterEach(async a => (ok ? 1 : 2));
afterAll((a: A extends B ? 1 : 2, ...rest: unknown[]) => {});
it.each(rows)('a', (a, { b }: { b?: number }, c?: () => void) => {});
