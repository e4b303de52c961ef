import { withArgs } from 'each-hooks';
import { imported } from './bodies';

const declared = () => {};

for (const a of all) made('declared', declared);
for (const a of all) made('imported', imported);
for (const a of all) made('marked', withArgs(() => {}));
for (const a of all) made.only('wrapped', fakeAsync(() => {}), 100);
for (const a of all) kit[0](a.title, options, () => {});
for (const a of all) made?.('optional', () => {});
all.forEach((a) => itIf(true)('behind a call', () => {}));
