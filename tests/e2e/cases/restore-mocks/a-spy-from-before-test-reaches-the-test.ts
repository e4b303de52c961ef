import { extend } from 'each-hooks';

extend({ name: 'clock', beforeTest: () => jest.spyOn(Math, 'random').mockReturnValue(4) });
it('test', () => log(Math.random()));

export const expected = { log: ['4'] };
