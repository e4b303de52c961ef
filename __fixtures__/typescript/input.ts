import type { Row } from './row';
import { withArgs } from 'each-hooks';

declare const test: any;

function overloaded(a: string): void;
function overloaded(a: unknown, b?: number): void {}

beforeEach(function (this: Context, platform: string, version?: string) {} as any);
afterEach(withArgs(<T>(a /* why? */ : T, b /* c */ ?: number, { c }: { c?: T } = {}) => {})!);
(it as any).each([1] as const)('as', ((n: number) => {}) satisfies Function);
it!.each<Row>(rows!)!('bang' as string, overloaded);
(<any>it).each<Row>`
  a
  ${1}
`<Row>('type arguments', ({ a }: Row) => {});
((test.each)((rows)))(('parentheses'), ((a, b = ok ? 1 : 2) => {}));
