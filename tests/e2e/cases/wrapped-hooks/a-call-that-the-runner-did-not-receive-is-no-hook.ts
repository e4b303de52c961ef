const guards = [];
const router = { beforeEach: (guard) => guards.push(guard), afterEach: (guard) => guards.push(guard) };
function declared(to, from) {
  return [to, from];
}
router.beforeEach((to, from, next) => [to, from]);
router.afterEach(declared);
router.beforeEach((too) => [too]);
beforeEach(() => log('plain'));
beforeEach((to) => log(to));
it.each([['/a', '/b']])('row', (to, from) => {
  log(
    guards.map((guard) => guard.length),
    guards.map((guard) => guard(1, 2)),
    guards[1] === declared,
  );
});

export const expected = { log: ['plain', '/a', '[3,2,1] [[1,2],[1,2],[1]] true'] };
