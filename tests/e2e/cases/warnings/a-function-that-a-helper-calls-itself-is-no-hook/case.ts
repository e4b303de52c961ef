import { keep, useFixture, useRender } from './kit';

const fixture = useFixture({ seed: (user) => log('seed', user), greet: (user) => user });
const render = useRender((user) => log('render', user));
function listener(user) {}
const kept = keep(listener);
const script = () => [keep((user) => user)];

it.each(['ann'])('row', (user) => {
  render();
  log(fixture.greet.name, fixture.greet.length, kept === listener, /handed/.test(String(script)));
});

export const expected = {
  log: ['seed own', 'render undefined', 'render undefined', 'greet 1 true false'],
};
