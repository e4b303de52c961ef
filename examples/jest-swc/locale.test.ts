// In TypeScript a row hook is marked, because Jest's types allow a bare hook only `done`.
import { log } from 'node:console';
import { withArgs } from 'each-hooks';
import { startServer } from '../server';

let server: Awaited<ReturnType<typeof startServer>>;

beforeEach(
  withArgs(async (locale: string, compression?: string) => {
    log(`beforeEach got locale = ${locale}, compression = ${compression}`);
    server = await startServer({ locale, compression });
  }),
);

afterEach(() => server.close());

it.each([
  { locale: 'de', text: 'Hallo, ann' },
  { locale: 'fr', text: 'Bonjour, ann', compression: 'gzip' },
])('greets in $locale', async ({ text }) => {
  expect(await server.request('/ann')).toMatchObject({ text });
});
