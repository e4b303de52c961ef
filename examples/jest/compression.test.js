// A bare row hook: each row gets a server with its own compression.
const { log } = require('node:console');
const { startServer } = require('../server');

let server;

beforeEach(async (compression) => {
  log(`beforeEach got compression = ${compression}`);
  server = await startServer({ compression });
});

afterEach(() => server.close());

it.each([
  ['identity', 'ann'],
  ['gzip', 'bo'],
  ['br', 'cy'],
])('answers with %s', async (compression, user) => {
  expect(await server.request(`/${user}`)).toEqual({ encoding: compression, text: `Hello, ${user}` });
});
