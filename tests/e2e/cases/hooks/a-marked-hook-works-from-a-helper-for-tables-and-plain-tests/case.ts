import { exported, useLocale } from './base';

useLocale(log);
afterEach(exported(log));
it('plain', () => {});
it.each(['de'])('row', (locale) => {});

export const expected = { everywhere: true, log: ['helper en', 'helper de', 'exported de'] };
