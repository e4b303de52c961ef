const { withValues } = extend({
  name: 'db',
  resolve: { db: sharedBy([], ({ onFinished }) => onFinished(() => log('close'))) },
});

// Whichever way the runner orders them, one that fails comes before the one that asks.
afterAll(() => Promise.reject(new Error('broken')));
afterAll(withValues(({ db }) => {}));
afterAll(() => Promise.reject(new Error('broken')));

it(
  'asks',
  withValues(({ db }) => {}),
);

export const expected = {
  log: ['close'],
  errors: ['broken'],
};
