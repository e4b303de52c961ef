const opening = (name, names, needs) =>
  sharedBy(names, async ({ get, onFinished }) => {
    const from = needs && (await get(needs));
    onFinished(() => log('close', name));
    return from ? `${name} of ${from}` : name;
  });
extend({
  name: 'shared',
  resolve: { browser: opening('browser', []), profile: opening('profile', ['user'], 'browser') },
});
extend({
  name: 'pages',
  priority: 1,
  resolve: {
    profile: async ({ onFinished }, next) => {
      const profile = await next();
      onFinished(() => log('close page'));
      return `page of ${profile}`;
    },
  },
});
it.each(['ann'])(
  '%s',
  withArgs((user, profile) => log(profile)),
);

export const expected = {
  log: ['page of profile of browser', 'close page', 'close profile', 'close browser'],
};
