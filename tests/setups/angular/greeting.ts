import { Component, inject, Injectable, InjectionToken, input, signal } from '@angular/core';

export const LOCALE = new InjectionToken<string>('locale');

@Injectable({ providedIn: 'root' })
export class Greeter {
  readonly locale = inject(LOCALE);

  greet(name: string): string {
    return `${this.locale === 'fr' ? 'Bonjour' : 'Hello'}, ${name}`;
  }
}

@Component({ selector: 'app-greeting', templateUrl: './greeting.html' })
export class Greeting {
  readonly name = input.required<string>();
  readonly text = signal('');

  constructor(private readonly greeter: Greeter) {}

  showAfter(delay: number): void {
    setTimeout(() => this.text.set(this.greeter.greet(this.name())), delay);
  }
}
