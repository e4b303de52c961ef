import { withArgs } from 'each-hooks';

declare function beforeAll(hook: unknown): void;
declare global {
  var describe: any;
}

const { it: check } = (import.meta as any).vitest;
const generic = <T>(value: T) => {};
const cases = check.each([1] satisfies number[]) as Cases;
let cast = (a: number) => {};
(cast as unknown) = other;

beforeAll(generic<number>);
afterAll(withArgs<[number]>(generic!));
cases!(`${prefix as string} %s` as const, generic);
(describe['each' as const] as Each)([1])((names as Names).first!, cast);
