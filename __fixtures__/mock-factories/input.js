import { vi as mocker } from 'vitest';

jest.mock('./a', () => {
  global.afterEach(reset);
  it.each([1])('in a factory', (n) => {});
});
jest.unmock('./b').doMock('./c', function () {
  beforeEach((n) => {});
});
jest.unstable_mockModule('./d', async () => afterEach(reset));
mocker.hoisted(() => afterEach(reset));
server.mock('/e', () => afterEach(reset));
it.each([1])('outside', (n) => {});
