import { extend, withArgs } from 'each-hooks';

const seen = (globalThis.seen = []);
extend({ name: 'report', afterTest: ({ title, args, status }) => seen.push([title, args, status]) });
beforeEach(
  withArgs((locale) => {
    seen.push(locale);
  }),
);
beforeAll(
  withArgs((db) => {
    seen.push(db);
  }),
);
