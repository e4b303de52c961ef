import { forFile as _forFile } from "each-hooks/runtime";
const {
  marked: _marked
} = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@extensions-one-extension-composes-two-and-null-is-a-value/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
import { extend, withArgs } from 'each-hooks';
const byPrefix = (prefix, build) => ({
  name: prefix,
  resolve: ({
    name
  }) => name.startsWith(prefix) ? () => build(name) : undefined
});
extend({
  name: 'doubles',
  extensions: [byPrefix('mock', name => 'a ' + name), byPrefix('captor', () => null)]
});
it('plain', withArgs(_marked((mockClock, captorEvents = 'default', other = 'none') => log(mockClock, captorEvents, other), "13:3 (mockClock, captorEvents?, other?)")));