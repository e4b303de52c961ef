describe('login', () => {
  beforeEach((platform, version) => start(platform, version));
  afterEach((platform) => saveLogs(platform));

  it.each([
    ['ios', '17', 'ann'],
    ['android', '14', 'bo'],
  ])('logs in on %s', (platform, version, user) => {});
});
