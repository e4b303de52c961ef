if (typeof jest === 'undefined') vi.setConfig({ hookTimeout: 50 });
else jest.setTimeout(50);

extend({ name: 'stuck', resolve: { server: sharedBy([], () => new Promise(() => {})) } });
it(
  'asks',
  withArgs((server) => {}),
  50,
);

export const expected = {
  runner: ['jest', 'vitest'],
  needs: 'setConfig',
  failures: { asks: '50' },
  errors: ['the build of the shared value "server" timed out after 50 ms. It may still be running'],
};
