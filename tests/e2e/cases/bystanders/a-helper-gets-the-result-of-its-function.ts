const withMiddleware = (middleware) => beforeEach(() => log(middleware({ url: '/a' }, () => ' passed on')));
const withItems = (items) => beforeEach(() => log([...items('own')]));
const withThis = (read) => beforeEach(() => log(read.call({ self: 'own' }, 1, 2, 3)));
const inBackground = (job) => beforeEach(() => void job('own'));

withMiddleware((request, next) => request.url + next());
withItems(function* (request) {
  yield request;
});
withThis(function (request) {
  // eslint-disable-next-line prefer-rest-params
  return [this.self, ...arguments];
});
inBackground((request) => new Promise(() => {}));

it.each([{ url: '/b' }])('handles %o', (request) => {});

export const expected = { log: ['/a passed on', '["own"]', '["own",1,2,3]'] };
