import { Store } from './store';

const read = new Store().read();

it.each(['mocked'])('has a mock that is written below its import', (text) => expect(read).toBe(text));

jest.mock('./store', () => ({ Store: jest.fn(() => ({ read: () => 'mocked' })) }));
