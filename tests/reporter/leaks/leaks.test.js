import { cases } from './cases.js';
import { prints, valueOf } from './ways.js';

for (const each of cases) {
  it.each([[valueOf(each)]])(`${each.place} ${each.placeholder}`, (value) => {
    const text = prints[each.print](each.secret, value);
    if (each.failure === 'message') throw new Error(`sent ${text} in vain`);
    if (each.failure === 'thrown object') throw { sent: text };
    if (each.failure === 'diff of texts') expect(`sent ${text}`).toBe('sent');
    expect(value).toEqual({});
  });
}
