import { afterEach } from 'vitest';
import { beforeEach } from './kit';

const audit = (job) => {};

// The source shows that these are the runner's.
afterEach(audit);
beforeAll(audit);
test.beforeEach(audit);

beforeEach(audit);
pipeline.beforeEach(audit);
pipeline['afterAll'](function last(job) {
  pipeline.off(last);
});
pipeline.afterEach((job) => {});

it.each([1])('%i', (job) => {});
