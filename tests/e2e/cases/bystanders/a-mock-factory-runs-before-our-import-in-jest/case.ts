import { name as first } from './first';
import { name as second } from './second';
import { name as third } from './third';

jest.mock('./first', () => mockWithHelper());
jest.mock('./second', (original) => ({ name: (id) => `second ${id}` }));
jest.mock('./third', () => mockWithLoop());
function mockWithHelper() {
  const name = jest.fn();
  name.mockImplementation((id) => `first ${id}`);
  return { name };
}
function mockWithLoop() {
  const mocked = {};
  ['name'].forEach((id) => Object.assign(mocked, { [id]: (original) => `third ${original}` }));
  return mocked;
}

it.each([[1, 2]])('row', (id, original) => log(first(id), second(id), third(original)));

export const expected = { runner: 'jest', needs: 'require', log: ['first 1 second 1 third 2'] };
