import { extend, withArgs } from 'each-hooks';

const byPrefix = (prefix, build) => ({
  name: prefix,
  resolve: ({ name }) => (name.startsWith(prefix) ? () => build(name) : undefined),
});
extend({
  name: 'doubles',
  extensions: [byPrefix('mock', (name) => 'a ' + name), byPrefix('captor', () => null)],
});
it(
  'plain',
  withArgs((mockClock, captorEvents = 'default', other = 'none') => log(mockClock, captorEvents, other)),
);

export const expected = { log: ['a mockClock null none'] };
