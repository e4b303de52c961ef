import { fakeAsync, inject, TestBed, tick } from '@angular/core/testing';
import { withArgs } from 'each-hooks';
import { Greeter, LOCALE } from './greeting';

let seen: unknown[];

beforeEach(
  withArgs((locale: string) => {
    seen = [locale];
    TestBed.configureTestingModule({ providers: [{ provide: LOCALE, useValue: locale.toLowerCase() }] });
  }),
);
beforeEach(inject([Greeter], (greeter: Greeter) => void seen.push(greeter.greet('Ann'))));

it.each(['FR'])('gives a hook its services beside a row hook', (locale) => {
  expect(seen).toEqual([locale, 'Bonjour, Ann']);
});

it.each([{ locale: 'FR' }])(
  'gives a test its services, and the hook the row',
  fakeAsync(
    inject([Greeter], (greeter: Greeter) => {
      tick();
      expect(greeter).toBeInstanceOf(Greeter);
      expect(seen).toEqual(['FR', 'Bonjour, Ann']);
    }),
  ),
);

describe('a service whose parameter has the name of a column', () => {
  beforeEach(inject([LOCALE], (locale: string) => void seen.push(locale)));

  it.each(['EN'])('is still the service', (locale) => expect(seen).toEqual([locale, 'Hello, Ann', 'en']));
});
