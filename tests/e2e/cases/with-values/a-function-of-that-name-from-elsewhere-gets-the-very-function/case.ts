import { received, withValues } from './library';

const prepare = ({ os }) => log('hook', os);
const check = ({ os }) => log('test', os);

beforeEach(withValues(prepare));
it.each([{ os: 'ios' }])('starts', withValues(check));
log(received[0] === prepare, received[1] === check);

export const expected = { log: ['true true', 'hook its own', 'test its own'] };
