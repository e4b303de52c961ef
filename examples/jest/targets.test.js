// An extension that skips rows by value. Try it with TARGET=staging.
const { log } = require('node:console');
const { extend } = require('each-hooks');
const { startServer } = require('../server');

const target = process.env.TARGET ?? 'local';

extend({
  name: 'targets',
  skip: ({ args }) => 'env' in args && args.env !== target && `the target is ${target}`,
});

describe.each([
  { env: 'local', compression: 'identity' },
  { env: 'staging', compression: 'gzip' },
])('on $env', ({ compression }) => {
  let server;

  beforeAll(async (env) => {
    log(`beforeAll got env = ${env}`);
    server = await startServer({ compression });
  });

  afterAll(() => server.close());

  it('greets', async () => {
    expect(await server.request('/ann')).toEqual({ encoding: compression, text: 'Hello, ann' });
  });
});
