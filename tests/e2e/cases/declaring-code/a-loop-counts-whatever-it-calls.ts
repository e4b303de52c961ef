beforeEach((browser) => log('hook', browser));

function forEachBrowser(declare) {
  for (const browser of ['firefox', 'webkit']) declare(browser);
}
forEachBrowser((name) => it(`through a parameter in ${name}`, () => {}));

const kit = {
  declare: (name) => it(`through a method in ${name}`, () => {}),
  forEachPhone(declare) {
    ['safari'].forEach((browser) => declare(browser));
  },
};
for (const browser of ['edge']) kit.declare(browser);
kit.forEachPhone(kit.declare);
new Set([{ browser: 'opera' }]).forEach(kit.declare);

const _ = (list) => ({ each: (visit) => list.forEach((item) => visit(item)) });
_(['brave']).each((browser) => kit.declare(browser));

export const expected = {
  everywhere: true,
  log: ['firefox', 'webkit', 'edge', 'safari', 'opera', 'brave'].map((browser) => `hook ${browser}`),
};
