import { send } from './mail';

for (const user of users) send(user);
for (const test of tests) test.errors.push(error, cause);
for (const suite of suites) suite.print('title');
errors.map((error) => describeError(error, depth));

export function find(items, test) {
  for (const item of items) if (test(item, () => 'fallback')) return item;
}
const translate = I18n.for(locale);
export const greeting = translate('hello', values);
