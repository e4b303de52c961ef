beforeEach((region) => {
  log(region);
});
it.each([{ os: 'ios' }, { os: 'web', region: 'eu' }])('runs on $os', () => {});

export const expected = { log: ['eu'] };
