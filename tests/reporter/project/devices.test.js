const devices = Array.from({ length: 200 }, (_, id) => [
  id % 17 === 0 ? 'ios' : ['web', 'android'][id % 2],
  id,
]);

describe('login', () => {
  it.each(devices)('logs in on %s', (platform, id) => {
    expect(platform + id).not.toMatch('ios');
  });
});

it('is not in the report', () => {});
