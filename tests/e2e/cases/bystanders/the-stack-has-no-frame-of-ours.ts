const hasOurFrames = () => /each-hooks[\\/]dist/.test(new Error().stack);
const kept = [];
const keep = (fn) => kept.push(fn);
const given = (fn) => beforeEach(() => void fn(0));

if (variant === 'done') beforeEach((done) => done());
else beforeEach((ctx) => {});
beforeEach((finished) => (finished.task ? undefined : finished()));
keep((n) => hasOurFrames());
given((n) => n);

it.each([1])('a table', (n) => log(hasOurFrames(), kept[0](n)));
it.concurrent.each([1, 2])('a concurrent table', (n) => log(hasOurFrames()));

export const expected = [
  { label: 'done', variant: 'done', runner: ['jest', 'mocha'] },
  { label: 'ctx', variant: 'ctx', runner: 'vitest' },
].map((each) => ({
  ...each,
  everywhere: true,
  needs: 'it.concurrent',
  unordered: true,
  log: ['false false', 'false', 'false'],
}));
