class Pipeline {
  hooks = { beforeEach: [] };
  beforeEach(hook) {
    this.hooks.beforeEach.push(hook);
  }
}
const pipeline = new Pipeline();
const kept = [];
const tidy = {
  beforeEach(hook) {
    kept.push(hook);
    afterAll(() => log('tidied'));
  },
};
const audit = (job) => job;

pipeline.beforeEach(audit);
tidy.beforeEach(audit);
{
  const afterEach = (hook) => kept.push(hook);
  afterEach(audit);
}

it.each([1])('has %i', (job) => log([...pipeline.hooks.beforeEach, ...kept].map((hook) => hook === audit)));

export const expected = { log: ['[true,true,true]', 'tidied'] };
