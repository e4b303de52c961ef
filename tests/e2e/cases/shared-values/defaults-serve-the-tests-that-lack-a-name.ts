const open =
  (what) =>
  ({ args, onFinished }) => {
    log('open', what, args.engine);
    onFinished(() => log('close', what, args.engine));
    return args.engine;
  };
extend({
  name: 'db',
  resolve: {
    db: sharedBy(['engine'], open('db'), { defaults: { engine: 'sqlite' } }),
    // What it is built from follows its own default.
    schema: sharedBy(['engine'], ({ get }) => get('db'), { defaults: { engine: 'mysql' } }),
  },
});

const useDb = withArgs((db) => log(db));
it('plain', useDb);
it.each(['pg', 'sqlite', undefined])(
  'row %s',
  withArgs((engine, db) => log(String(db))),
);
it('plain again', useDb);
it(
  'built from another',
  withArgs((schema) => log(schema)),
);

export const expected = {
  log: [
    ...['open db sqlite', 'sqlite'],
    ...['open db pg', 'pg', 'close db pg'],
    'sqlite',
    ...['open db undefined', 'undefined', 'close db undefined'],
    ...['sqlite', 'open db mysql', 'mysql', 'close db mysql', 'close db sqlite'],
  ],
};
