const given = (build) => beforeEach(() => log(build()));
const givenNothing = (build) => beforeEach(() => log(build(undefined)));
const kit = { beforeEach: given, afterwards: (build) => afterEach(() => log(build())) };

given((overrides = {}) => ({ name: 'ann', ...overrides }));
given(({ name = 'cy' } = {}) => name);
givenNothing((overrides) => overrides ?? 'nothing');
kit.beforeEach((overrides = 'a method named as a hook') => overrides);
kit.afterwards((name = 'afterwards') => name);

it.each([{ name: 'bob' }])('applies %o', (overrides) => {});

export const expected = {
  everywhere: true,
  log: ['{"name":"ann"}', 'cy', 'nothing', 'a method named as a hook', 'afterwards'],
};
