import { withArgs } from 'each-hooks';

setUp((os) => {});
setUp((_version = 1) => {});
setUp(({ heading }) => {});
setUp((key) => {});
setUp(withArgs((db) => {}));
globalThis[kind]((os) => {});
kit.prepare((os) => {});
kit?.hooks.prepare((os) => {});
(isSlow ? beforeAll : beforeEach)((os) => {});
hookFor('each')((os) => {});
[beforeEach, afterEach].forEach((hook) => hook((os) => {}));
await setUp((os) => {});
kit.prepare(fakeAsync((os) => {}));
class Kit extends Base {
  constructor() {
    super((os) => {});
    super.prepare((os) => {});
  }
}

setUp((unknown) => {});
setUp(([os]) => {});
const result = setUp((os) => {});
list.forEach((os) => {});
print(list.map((os) => {}));
describe((os) => {});
describe.skip((os) => {});
const known = () => list.filter((os) => {});
import((os) => {});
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
