import { Injectable } from '@nestjs/common';
import { Test, type TestingModule } from '@nestjs/testing';
import { withArgs } from 'each-hooks';
import { CURRENCY, Prices, PricesModule, Rates } from './prices.js';

/** Nest finds `prices` through the metadata of a file that each-hooks has edited. */
@Injectable()
class Till {
  constructor(readonly prices: Prices) {}
}

let app: TestingModule;

beforeEach(
  withArgs(async (currency: string, rate?: number) => {
    const builder = Test.createTestingModule({ imports: [PricesModule], providers: [Till] });
    builder.overrideProvider(CURRENCY).useValue(currency);
    if (rate) builder.overrideProvider(Rates).useValue({ of: () => rate });
    app = await builder.compile();
  }),
);
afterEach(() => app.close());

it.each([
  ['USD', '10 USD'],
  ['EUR', '20 EUR'],
])('sells in %s', (currency, price) => expect(app.get(Till).prices.of(10)).toBe(price));

it.each([{ currency: 'GBP', rate: 3 }])('sells at a rate of $rate', () => {
  expect(app.get(Till).prices.of(10)).toBe('30 GBP');
});
