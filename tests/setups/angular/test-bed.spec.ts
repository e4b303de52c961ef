import { Component } from '@angular/core';
import { ComponentFixture, fakeAsync, TestBed, tick } from '@angular/core/testing';
import { withArgs } from 'each-hooks';
import { Greeting, LOCALE } from './greeting';

@Component({ imports: [Greeting], template: '<app-greeting name="Ann" />' })
class Host {}

let fixture: ComponentFixture<Host>;

beforeEach(
  withArgs(async (locale: string, missing?: number) => {
    expect(missing).toBeUndefined();
    const providers = [{ provide: LOCALE, useValue: locale }];
    await TestBed.configureTestingModule({ imports: [Host], providers }).compileComponents();
    fixture = TestBed.createComponent(Host);
    fixture.detectChanges();
  }),
);

it.each([
  ['en', 'Hello, Ann'],
  ['fr', 'Bonjour, Ann'],
])(
  'greets in %s',
  fakeAsync((locale: string, text: string) => {
    fixture.debugElement.children[0].componentInstance.showAfter(5000);
    tick(5000);
    fixture.detectChanges();
    expect(fixture.nativeElement.textContent).toBe(text);
  }),
);
