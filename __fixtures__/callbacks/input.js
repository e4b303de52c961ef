import { imported } from './callbacks';

function declared(a, b) {}
const constant = async (c) => {};
const alias = constant;
let reassigned = (d) => {};
reassigned = (e) => {};

beforeEach(declared);
afterEach(alias, 100);
beforeEach(reassigned);
beforeAll(imported);
it.each(rows)('declared', declared, timeout);
it.each(rows)('alias', options, alias);
it.each(rows)('hoisted', later);
it.each(rows)('reassigned', reassigned);
it.each(rows)('imported', imported, 100);
it.each(rows)('wrapped', { retry: 1 }, fakeAsync((a) => {}));
it.each(rows)(...args);

function later(f) {}
