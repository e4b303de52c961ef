export default {
  plugin: { loops: true },
  project: () => ({ env: { EACH_HOOKS_WHERE: 'engine=pg|sqlite, size>=10 and user.role ≠ guest' } }),
};
