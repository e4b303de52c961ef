import { withArgs } from 'each-hooks';
import { imported } from './helpers';

function declared(os: string, version?: number) {}
const wrapped = fakeAsync(retry((os) => {}, 3));
const bound = declared.bind(null);
const marked = fakeAsync(withArgs((os) => {}));
const { part } = fakeAsync((os) => {});
let assigned;
assigned = (os) => {};
let twice = fakeAsync((os) => {});
twice = fakeAsync((version) => {});

// These get the names of the function behind them.
beforeEach(wrapped);
beforeEach(bound);
beforeEach(declared.bind(owner));
beforeEach(assigned);

// These get their place alone.
beforeEach(imported);
beforeEach(helpers.prepare);
beforeEach(makeHook());
beforeEach(declared.bind(null, 'ios'));
beforeEach(marked);
beforeEach(part);
beforeEach(twice);

// The file calls these itself.
beforeEach(helpers.render);
helpers.render();
beforeEach(mount.bind(null));
function mount({ os }) {}
mount({});

it.each(['ios'])('row', (os) => {});
