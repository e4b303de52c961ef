import {
  extend,
  sharedBy,
  withArgs,
  type Extension,
  type Provider,
  type SharedInfo,
  type TestInfo,
} from 'each-hooks';
import { typeOf } from './exactly.js';

interface Row {
  browser: 'firefox' | 'webkit';
  width: number;
}

afterEach(
  withArgs((testInfo: TestInfo<Row>) => {
    typeOf(testInfo.args.width).is<number>(true);
    testInfo.onFinished(({ args }) => typeOf(args.width).is<number>(true));
    // @ts-expect-error The row has no such name.
    return testInfo.args.height;
  }),
);

const untyped: Provider<string> = ({ title }) => title;
const sizes: Extension<Row> = {
  name: 'sizes',
  skip: ({ args }) => typeOf(args.browser).is<'firefox' | 'webkit'>(true),
  resolve: { untyped, half: ({ args }) => typeOf(args.width).is<number>(true) },
  extensions: [{ name: 'inner', skip: ({ args }) => args.env === 'prod' }],
};
extend(sizes);
extend({ name: 'outer', extensions: [sizes] });
extend<Row>({ name: 'typed', afterTest: ({ args }) => typeOf(args.width).is<number>(true) });
extend({ name: 'untyped', afterTest: ({ args }) => typeOf(args.width).isAny(true) });

extend({
  name: 'by type',
  resolve: ({ type }) => {
    typeOf(type).is<string | undefined>(true);
    return type === 'URL' ? sharedBy([], () => new URL('about:blank')) : undefined;
  },
});

const port = sharedBy(['browser'], async ({ args, get, onFinished }) => {
  typeOf(args.browser).isAny(true);
  // @ts-expect-error Only the names that it is shared by.
  onFinished(() => args.width);
  return get<number>('base');
});
typeOf(port).is<Provider<number>>(true);
extend({ name: 'ports', resolve: { port, other: sharedBy(['a'], ({ args }: SharedInfo) => args.a) } });
extend<Row>({
  name: 'shared',
  resolve: {
    port,
    driver: sharedBy(['browser'], ({ args }) => typeOf(args.browser).is<'firefox' | 'webkit'>(true)),
    // @ts-expect-error The row has no such name.
    typo: sharedBy(['browsr'], () => 1),
  },
});
