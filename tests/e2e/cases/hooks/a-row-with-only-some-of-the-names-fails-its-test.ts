beforeEach((platform, verison) => log('never')); // here
it.each([['ios', 17]])('row', (platform, version) => log('never'));
it('plain', () => {});

export const expected = {
  everywhere: true,
  failures: { row: '<here>' },
  check({ tests, here }) {
    const [message, frame] = tests.find(({ title }) => title === 'row').errors[0].split('\n');
    expect(message).toMatch(/each-hooks: .*"verison".*"platform", "version"\. The nearest is "version"/);
    expect(frame).toContain(here);
  },
};
