import { fakeAsync, TestBed, tick } from '@angular/core/testing';
import { extend, withArgs } from 'each-hooks';
import { Greeter, LOCALE } from './greeting';

extend({
  name: 'angular',
  resolve: ({ type }) => (type === 'Greeter' ? () => TestBed.inject(Greeter) : undefined),
});
extend({ name: 'slow', resolve: { delay: () => new Promise((resolve) => setTimeout(resolve, 5, 60_000)) } });

let waited: number;

function wait(delay: number): void {
  const start = Date.now();
  tick(delay);
  waited += Date.now() - start;
}

beforeEach(
  withArgs((locale: string) => {
    waited = 0;
    TestBed.configureTestingModule({ providers: [{ provide: LOCALE, useValue: locale }] });
  }),
);
beforeEach(fakeAsync(withArgs((delay: number) => wait(delay))));

it.each(['fr'])(
  'has its values before the clock is faked',
  fakeAsync(
    withArgs((locale: string, service: Greeter, delay: number) => {
      wait(delay);
      expect([service.locale, waited]).toEqual([locale, 120_000]);
    }),
  ),
);

describe.each(['de'])('a plain test in %s', (locale) => {
  it(
    'gets a service by its type',
    withArgs((service: Greeter) => expect(service.locale).toBe(locale)),
  );
  it('gets it in fakeAsync', fakeAsync(
    withArgs((service: Greeter) => {
      wait(1);
      expect([service.locale, waited]).toEqual([locale, 60_001]);
    }),
  ));
});
