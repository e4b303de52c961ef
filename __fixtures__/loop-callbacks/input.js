function declare(os, index) {
  it(os, () => {});
}

devices.forEach((platform, index) => it(`on ${platform}`, () => {}));
devices?.map(function ({ os }) {
  describe(os, () => {
    versions.forEach((version) => {
      it('nested', () => {});
    });
  });
}, self);
devices.forEach(declare);
devices.forEach(({ os = 'ios' }) => it(os, () => {}));
devices.forEach(async function (os) {
  'use strict'
  await ready;
  it(os, () => {});
});
await Promise.all(
  devices.map(async (os) => {
    const data = await load(await find(os));
    it(os, async () => await data);
  }),
);
devices.map(async (os) => it(os, () => {}));
devices.map(async (os) => await declare(os));
