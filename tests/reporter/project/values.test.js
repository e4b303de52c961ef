const cycle = {};
cycle.self = cycle;

it.each([
  [10n],
  [Symbol('id')],
  [function login() {}],
  [cycle],
  [
    {
      get total() {
        throw new Error('not ready');
      },
    },
  ],
  [undefined],
  [{ list: [1, null] }],
])('takes an odd value', (value) => void value);

it.each([
  {
    get total() {
      throw new Error('not ready');
    },
    get later() {
      return Promise.reject(new Error('not ready'));
    },
  },
])('takes throwing getters', () => {});

it.each(['x'.repeat(2 ** 20)])('takes %s', (text) => {
  throw new Error(text);
});

it.each(['<b>\u001b[2J'])('shows %s', (text) => {
  throw new Error(text);
});
