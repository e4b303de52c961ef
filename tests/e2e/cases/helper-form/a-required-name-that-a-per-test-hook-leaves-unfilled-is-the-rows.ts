const prepare = (fn) => beforeEach(() => fn());
const withDb = (fn) => beforeEach(() => log('result', fn('own')));
function around(fn) {
  beforeAll(() => log('its own'));
  beforeEach(async () => {
    await sleep(1);
    await fn();
  });
  afterEach(() => log('passed', fn('own')));
}

prepare((os, locale = 'en') => log(os, locale));
withDb((db, os) => `${db} ${os}`);
around((os) => (log('around', os), os));

it.each([['ios', 'pg']])('row', (os, db) => {});

export const expected = {
  log: ['its own', 'ios en', 'result own ios', 'around ios', 'around own', 'passed own'],
};
