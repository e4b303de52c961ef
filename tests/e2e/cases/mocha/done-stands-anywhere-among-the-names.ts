extend({ name: 'late', resolve: { late: () => sleep(1).then(() => 'provided') } });
before((done, db) => setTimeout(() => done(log('before', db)), 1));
beforeEach((done) => setTimeout(() => done(log('plain')), 1));
beforeEach((os, late, done) => setTimeout(() => done(log(os, late)), 1));
for (const db of ['pg']) {
  describe(db, () => {
    it('has no os', (done) => done());
    for (const os of ['ios'])
      it(
        os,
        withArgs((late, done) => setTimeout(() => done(log('test', late)), 1)),
      );
  });
}
describe('error', () => {
  beforeEach((code, done) => done(new Error(`code ${code}`)));
  for (const code of [7]) it('row', () => {});
});

export const expected = {
  log: ['before pg', 'plain', 'plain', 'ios provided', 'test provided', 'plain'],
  failures: { 'error > row': 'code 7' },
};
