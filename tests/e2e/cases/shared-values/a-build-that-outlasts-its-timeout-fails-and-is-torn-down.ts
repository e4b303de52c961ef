let finishBuild;
const { withValues } = extend({
  name: 'slow',
  resolve: {
    server: sharedBy(
      [],
      async ({ onFinished }) => {
        onFinished(() => log('close what was started'));
        await new Promise((resolve) => (finishBuild = resolve));
        onFinished(() => log('close the server'));
      },
      { timeout: 10 },
    ),
  },
});

it(
  'asks',
  withValues(({ server }) => log('never')),
);
it('comes next', () => void finishBuild());

export const expected = {
  needs: 'declared order',
  log: ['close what was started', 'close the server'],
  failures: {
    asks: 'the build of the shared value "server" may still be running. It timed out after 10 ms.',
  },
};
