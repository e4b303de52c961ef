import { Test } from '@nestjs/testing';
import { extend, withArgs } from 'each-hooks';
import { CURRENCY, Prices, PricesModule } from './prices.js';

extend<{ currency: string }>({
  name: 'nest',
  resolve: ({ type }) => {
    if (type !== 'Prices') return undefined;
    return async ({ args, onFinished }) => {
      const app = await Test.createTestingModule({ imports: [PricesModule] })
        .overrideProvider(CURRENCY)
        .useValue(args.currency)
        .compile();
      onFinished(() => app.close());
      return app.get(Prices);
    };
  },
});

it.each([['EUR', '20 EUR']])(
  'gets a service by its type',
  withArgs((currency: string, price: string, anyName: Prices) => expect(anyName.of(10)).toBe(price)),
);
