const declare = (os) => it(os, () => {});
_.forEach(devices, (os) => it(os, () => {}));
_.each(byName, ({ version = 1 }, name) => describe(name, () => {}));
lodash.map(devices, declare);
$(selector).each(() => it('takes no rows', () => {}));
_.each(devices, (os) => start(os));
