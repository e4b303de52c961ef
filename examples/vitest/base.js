// A shared helper. Its names have defaults, so it serves plain tests as well as tables.
import { withArgs } from 'each-hooks';
import { beforeEach } from 'vitest';
import { startServer } from '../server.js';

export function useServer() {
  let server;
  beforeEach(
    withArgs(async (compression = 'identity', locale = 'en') => {
      console.log(`beforeEach got compression = ${compression}, locale = ${locale}`);
      server = await startServer({ compression, locale });
      return () => server.close();
    }),
  );
  return (path) => server.request(path);
}
