import { fakeAsync, tick } from '@angular/core/testing';
import { withArgs } from 'each-hooks';

let waited: string[] = [];

function wait(label: string, delay: number): void {
  const start = Date.now();
  setTimeout(() => waited.push(`${label} ${Date.now() - start}`), delay);
  tick(delay);
}

afterEach(() => {
  waited = [];
});

describe('hooks', () => {
  beforeEach(fakeAsync((delay: number) => wait('bare', delay)));
  beforeEach(fakeAsync(withArgs((delay: number) => wait('marked', delay))));

  it.each([60_000, 90_000])('wait for %i', (delay) => {
    expect(waited).toEqual([`bare ${delay}`, `marked ${delay}`]);
  });
  it('leave a plain test alone', () => expect(waited).toEqual([]));
});

describe.each([1000, 2000])('a hook that runs once for %i', (delay) => {
  beforeAll(fakeAsync(withArgs((delay: number) => wait('once', delay))));
  it('has the clock too', () => expect(waited).toEqual([`once ${delay}`]));
});
