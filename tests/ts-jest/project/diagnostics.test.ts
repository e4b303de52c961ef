// eslint-disable-next-line @typescript-eslint/no-unused-vars
import { Store } from './store';

it.each([1])('has a type error', (n) => {
  expect(n.length).toBe(1);
});
