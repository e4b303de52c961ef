import { withArgs } from 'each-hooks';
import { imported } from './callbacks';

function log(os) {}

it.each(rows)('inline', fakeAsync((os) => {}));
it.each(rows)('nested', outer(zone.run(async ({ os }) => {})), timeout);
it.each(rows)('by name', make(log));
it.each(rows)('marked', fakeAsync(withArgs((os, db) => {})), timeout);
it.each(rows)('imported', fakeAsync(imported));
it.each(rows)('several arguments', inject([Db], (db) => {}));
it.each(rows)('spread', wrap(...functions));
it.each(rows)('neither can be read', options, imported);
it.each(rows)('never functions', [1], `text`);
