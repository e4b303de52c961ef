beforeEach((how) => {
  if (how === 'throws') throw new Error('thrown by the hook');
  return how === 'hangs' ? new Promise(() => {}) : Promise.reject(new Error('rejected by the hook'));
}, 300);
it.each(['hangs', 'throws', 'rejects'])('%s', (how) => log('never'));

export const expected = {
  runner: ['jest', 'vitest'],
  failures: { hangs: '300', throws: 'thrown by the hook', rejects: 'rejected by the hook' },
};
