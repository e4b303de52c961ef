import { name as first } from './first';
import { name as second } from './second';
import { name as third } from './third';

vi.mock('./first', () => mockWithHelper());
vi.mock('./second', (original) => ({ name: (id) => `second ${id}` }));
vi.mock('./third', () => mockWithLoop());
function mockWithHelper() {
  const name = vi.fn();
  name.mockImplementation((id) => `first ${id}`);
  return { name };
}
function mockWithLoop() {
  const mocked = {};
  ['name'].forEach((id) => Object.assign(mocked, { [id]: (original) => `third ${original}` }));
  return mocked;
}

it.each([[1, 2]])('row', (id, original) => log(first(id), second(id), third(original)));

export const expected = { runner: 'vitest', needs: 'module mocks', log: ['first 1 second 1 third 2'] };
