const { withValues } = extend({ name: 'db', resolve: { db: ({ args }) => `db(${args.engine})` } });

it.each`
  engine  | size
  ${'pg'} | ${1}
`(
  'template',
  withValues(({ size, db }) => log(size, db)),
);
for (const engine of ['sqlite'])
  it(
    `loop ${engine}`,
    withValues(({ engine, db }) => log(engine, db)),
  );

export const expected = { plugin: { loops: true }, log: ['1 db(pg)', 'sqlite db(sqlite)'] };
