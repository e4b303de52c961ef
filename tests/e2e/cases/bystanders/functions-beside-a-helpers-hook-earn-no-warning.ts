let active;
function useHandlers(given) {
  beforeEach(() => void (active = given));
}
const handlers = [(url) => `200 ${url}`];
const routes = { get: (url) => `GET ${url}` };
const single = (url) => `one ${url}`;

describe('a list', () => {
  useHandlers(handlers);
  it.each(['/a'])('serves %s', (url) => log(active === handlers, active[0](url)));
});
describe('an object', () => {
  useHandlers(routes);
  it.each(['/a'])('serves %s', (url) => log(active.get === routes.get));
});
describe('a declared function', () => {
  useHandlers(single);
  it.each(['/a'])('serves %s', (url) => log(active === single));
});
describe('a name near that of a column', () => {
  useHandlers((urls) => urls.length);
  it.each(['/a'])('serves %s', (url) => log(active([url])));
});
describe("a key that Vitest's context has too", () => {
  const withJob = (fn) => beforeEach(() => void (active = fn({ task: 'own' })));
  withJob(({ task }) => task);
  it.each([{ task: 'row' }])('runs $task', () => log(active));
});

export const expected = { log: ['true 200 /a', 'true', 'true', '1', 'own'] };
