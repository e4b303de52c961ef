describe('login', () => {
  beforeEach((version, platform) => log('before', version, platform));
  afterEach((user) => log('after', user));
  it.each([
    ['ios', '17', 'ann'],
    ['android', '14', 'bo'],
  ])('on %s', (platform, version, user) => log('test', user));
});

export const expected = {
  log: ['before 17 ios', 'test ann', 'after ann', 'before 14 android', 'test bo', 'after bo'],
};
