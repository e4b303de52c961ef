// The code under test: pages on loopback that follow the browser's language, and work without scripts.
import { once } from 'node:events';
import { createServer } from 'node:http';

export async function startSite() {
  const server = createServer(({ url, headers }, response) => {
    const greeting = headers['accept-language']?.startsWith('de') ? 'Willkommen' : 'Welcome';
    response.setHeader('content-type', 'text/html; charset=utf-8');
    if (url === `/${process.env.BROKEN_PAGE}`)
      return response.end('<title>Error</title><h1>Out of order</h1>');
    response.end(`<!doctype html><title>${encodeURIComponent(url.slice(1))}</title><h1>${greeting}</h1><p>static</p>
      <script>document.querySelector('p').textContent = 'live';</script>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => once(server.close(), 'close'),
  };
}
