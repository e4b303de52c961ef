// Two extensions: one supplies `driver` from the row, and the other wraps it without knowing the first.
import { extend, withArgs } from 'each-hooks';
import { afterEach, expect, it } from 'vitest';
import { startServer } from '../server.js';

const COMPRESSION_OF = { firefox: 'br', webkit: 'gzip' };

extend({
  name: 'browser',
  resolve: {
    async driver({ args, onFinished }) {
      const server = await startServer({ compression: COMPRESSION_OF[args.browser] });
      onFinished(async () => {
        await server.close();
        console.log(`closed the driver for ${args.browser}`);
      });
      return { open: (path) => server.request(path) };
    },
  },
});

extend({
  name: 'logging',
  priority: 1,
  resolve: {
    async driver(testInfo, next) {
      const driver = await next();
      const events = [];
      return { events, open: (path) => (events.push(`open ${path}`), driver.open(path)) };
    },
  },
});

afterEach((browser, driver) => {
  console.log(`afterEach got browser = ${browser}, whose driver logged: ${driver.events}`);
});

it.each(['firefox', 'webkit'])(
  'opens in %s',
  withArgs(async (browser, driver) => {
    expect(await driver.open('/ann')).toEqual({ encoding: COMPRESSION_OF[browser], text: 'Hello, ann' });
  }),
);
