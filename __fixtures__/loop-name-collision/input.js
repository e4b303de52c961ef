const _loop = 1;
for (const _startLoop of all) it(_loop, () => {});
all.forEach((_item = 1) => it('a', () => {}));
