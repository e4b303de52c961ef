// A project pays for the runtime once in each test file, so a file must load only the parts that it uses.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { jestBabel, vitestHost } from '../support/hosts.mjs';
import { localMocha } from '../support/mocha-host.mjs';
import { createProject, repository } from '../support/project.mjs';

const HOSTS = [
  { host: jestBabel, entry: 'index.js', own: '(done) => done()', maxBytes: 30_000 },
  {
    host: vitestHost({ name: 'Vitest', transform: 'vite', config: { globals: true } }),
    entry: 'index.vite.mjs',
    own: '(ctx) => {}',
    maxBytes: 30_000,
  },
  {
    host: localMocha({ name: 'Mocha', compiler: 'none' }),
    entry: 'parts/mocha.js',
    own: '(done) => done()',
    maxBytes: 37_000,
  },
];

const TABLES = `
  for (const n of [1]) it('in a loop', () => {});
  it.each(['ios'])('in a table', (os) => {
    const parts = Object.keys(require.cache).flatMap((path) => /each-hooks.dist.parts.(.*)\\.js$/.exec(path)?.[1] ?? []);
    console.log('parts: ' + parts.sort().join(' '));
  });`;

describe.for(HOSTS)('$host.name', ({ host, entry, own, maxBytes }) => {
  const { runner } = host;
  const first = runner === 'mocha' ? ['mocha'] : [];
  const files = {
    'tables.test.js': `beforeEach(${own}); afterEach(() => {}); ${TABLES}`,
    'hook.test.js': `beforeEach((os) => {}); ${TABLES}`,
    'test-info.test.js': `beforeEach((os, testInfo) => {}); ${TABLES}`,
  };
  const loaded = {};

  beforeAll(async () => {
    // Mocha's files share a process.
    const groups = runner === 'mocha' ? Object.entries(files).map((file) => [file]) : [Object.entries(files)];
    for (const group of groups) {
      const run = await createProject(host, Object.fromEntries(group), { plugin: { loops: true } }).run();
      expect(run.code, run.output).toBe(0);
      for (const [name] of group)
        loaded[name] = /parts:(.*)/.exec(run.files[name].console.join('\n'))[1].match(/\S+/g) ?? [];
    }
  });

  it('loads one small file for a file with tables', () => {
    expect(loaded['tables.test.js']).toEqual(first);
    expect(statSync(join(repository, 'dist', entry)).size).toBeLessThan(maxBytes);
  });

  it('loads the code for hooks, and for extensions, when a hook asks for it', () => {
    expect(loaded['hook.test.js']).toEqual([...first, `${runner}-hooks`]);
    expect(loaded['test-info.test.js']).toEqual(['extensions', ...first, `${runner}-hooks`]);
  });
});
