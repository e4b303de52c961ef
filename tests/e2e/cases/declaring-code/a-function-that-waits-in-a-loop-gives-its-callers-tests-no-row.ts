async function seed() {
  for (const user of ['seeded']) await sleep(user.length);
}
function* users() {
  for (const user of ['generated', 'never']) yield user.trim();
}
beforeEach((user = 'nobody') => log(user));

void seed();
users().next();
it('is plain', () => {});
for (const user of ['ann']) it('is in a loop', () => {});

export const expected = { log: ['nobody', 'ann'] };
