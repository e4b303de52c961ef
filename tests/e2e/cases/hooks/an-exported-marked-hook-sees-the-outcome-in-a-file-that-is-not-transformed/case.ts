import { report } from './base';

afterEach(report(log));
it('fails', () => {
  throw new Error('thrown');
});
it('passes', () => {});

export const expected = {
  failures: { fails: 'thrown' },
  log: ['fails failed ["thrown"]', 'passes passed []'],
};
