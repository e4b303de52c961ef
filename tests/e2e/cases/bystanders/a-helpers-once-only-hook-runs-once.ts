let handle;
function useServer(handler) {
  beforeAll(() => void (log('start'), (handle = handler)));
}
const onClose = (report) => afterAll(() => log('stop', report('/all')));
const kit = { beforeAll: (seed) => beforeAll(() => log('seed', seed({}))) };
const serving = (handler) => () => log('a wrapper', handler.length);

useServer((path) => `200 ${path}`);
onClose((path) => path);
kit.beforeAll((path) => path);
beforeAll(serving((path) => path));

describe.each(['/a', '/b'])('%s', (path) => {
  it('answers', () => log(handle(path)));
});

export const expected = { log: ['start', 'seed {}', 'a wrapper 1', '200 /a', '200 /b', 'stop /all'] };
