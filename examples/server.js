// The code under test in every example: an HTTP server on loopback that compresses its answers.
const { once } = require('node:events');
const { createServer, get } = require('node:http');
const { buffer } = require('node:stream/consumers');
const zlib = require('node:zlib');

const CODECS = {
  identity: { pack: (body) => body, unpack: (body) => body },
  gzip: { pack: zlib.gzipSync, unpack: zlib.gunzipSync },
  br: { pack: zlib.brotliCompressSync, unpack: zlib.brotliDecompressSync },
};
const GREETINGS = { en: 'Hello', de: 'Hallo', fr: 'Bonjour' };

async function startServer({ compression = 'identity', locale = 'en' } = {}) {
  const server = createServer(({ url }, response) => {
    response.setHeader('content-encoding', compression);
    response.end(CODECS[compression].pack(Buffer.from(`${GREETINGS[locale]}, ${url.slice(1)}`)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    async request(path) {
      const options = { host: '127.0.0.1', port: server.address().port, path, agent: false };
      const [response] = await once(get(options), 'response');
      const encoding = response.headers['content-encoding'];
      return { encoding, text: CODECS[encoding].unpack(await buffer(response)).toString() };
    },
    close: () => once(server.close(), 'close'),
  };
}

module.exports = { startServer };
