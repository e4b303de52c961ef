for (const [device, version] of [
  ['ios', 17],
  ['android', 14],
]) {
  it(`starts on ${device}`, () => expect(version).toBe(17));
  it('stops', () => {});
  it.each(['en', 'de'])('speaks %s', (locale) => void locale);
  describe(`settings of ${device}`, () => {
    it('open', () => {});
  });
}

[{ size: 1 }, { size: 2 }, { size: 3 }].forEach((box) => {
  if (box.size > 1) it(`folds ${box.size}`, () => {});
  for (let side = 0; side < 2; side++) it(`paints ${box.size}.${side}`, () => {});
});
