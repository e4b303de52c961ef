import { withArgs } from 'each-hooks';

setUp((os) => {});
setUp((_version = 1) => {});
setUp(({ heading }) => {});
setUp((key) => {});
setUp(withArgs((db) => {}));
globalThis[kind]((os) => {});

setUp((unknown) => {});
setUp(([os]) => {});
const result = setUp((os) => {});
list.forEach((os) => {});
describe((os) => {});
beforeEach(() => {
  setUp((os) => {});
});

it.each([{ key: 1 }])('a', (os, [__version]) => {
  setUp((os) => {});
});
it.each`
  first | heading
  ${1}  | ${2}
`('b', () => {});
