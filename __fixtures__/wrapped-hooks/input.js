import { withArgs } from 'each-hooks';
import { imported } from './hooks';

function start(os) {}
function reset() {}

beforeEach(fakeAsync((os) => {}));
beforeEach(waitForAsync(inject([Db], (db) => {})));
beforeEach(waitForAsync(withArgs((os) => {})));
beforeEach(retry(3, withArgs(start)));
beforeEach(make(start));
beforeEach(make(reset));
beforeEach(fakeAsync(() => {}));
beforeEach(reset);
beforeEach(wrap(imported));
beforeEach(wrap(hooks.marked));
beforeEach(make('ios'));
beforeEach(make());
beforeEach(either((a) => {}, (b) => {}));
it.each(rows)('a', (os) => {});
