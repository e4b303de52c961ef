import { Inject, Injectable, Module } from '@nestjs/common';

export const CURRENCY = Symbol('currency');

@Injectable()
export class Rates {
  of(currency: string): number {
    return currency === 'EUR' ? 2 : 1;
  }
}

@Injectable()
export class Prices {
  constructor(
    private readonly rates: Rates,
    @Inject(CURRENCY) private readonly currency: string,
  ) {}

  of(amount: number): string {
    return `${amount * this.rates.of(this.currency)} ${this.currency}`;
  }
}

@Module({ providers: [Rates, Prices, { provide: CURRENCY, useValue: 'USD' }], exports: [Prices] })
export class PricesModule {}
