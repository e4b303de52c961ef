const _eachHooks = 1;
it.each([_eachHooks])('a', (_forFile, _eachHooks2) => {});
