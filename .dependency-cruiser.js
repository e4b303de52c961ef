// Keeps imports pointing one way, type imports too. docs/internals.md has the picture.

/** The folders of the runtime. Each may import only those after it. */
const LAYERS = [
  'entries',
  'calls',
  'runners',
  'file',
  'hooks',
  'extensions',
  'selection',
  'rows',
  'model',
  'util',
];
const HOSTS = 'babel-plugin|vite-plugin|ts-jest|eslint-plugin|mocha|wdio';

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    forbid('no-circle', {}, { circular: true }),
    ...LAYERS.slice(1).map((layer, index) =>
      forbid(
        'layers-point-one-way',
        { path: `^shared/${layer}/` },
        { path: `^shared/(?:${LAYERS.slice(0, index + 1).join('|')})/` },
      ),
    ),
    forbid(
      'one-file-lists-the-adapters',
      { path: '^shared/', pathNot: '^shared/(?:runners|entries)/' },
      { path: '^shared/runners/[^/]+/' },
    ),
    forbid(
      'an-adapter-knows-one-runner',
      { path: '^shared/runners/([^/]+)/' },
      // `done/` is no adapter, but the calling convention that Jest and Mocha share.
      { path: '^shared/runners/', pathNot: '^shared/runners/(?:$1|done)/' },
    ),
    forbid(
      'the-runtime-imports-nothing-else',
      { path: '^shared/' },
      { pathNot: '^shared/', dependencyTypesNot: ['type-only', 'type-import'] },
    ),
    forbid('the-analysis-knows-no-host', { path: '^analysis/' }, { path: `^(?:${HOSTS}|reporter)/` }),
  ],
  options: {
    exclude: '^(?:dist|\\.tmp|__fixtures__|tests|examples|swc-plugin[^/]*)/',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
