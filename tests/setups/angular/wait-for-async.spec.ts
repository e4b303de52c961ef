import { waitForAsync } from '@angular/core/testing';
import { withArgs } from 'each-hooks';

let started: string[] = [];
const startLater = (text: string) => void setTimeout(() => started.push(text), 20);

beforeEach(waitForAsync((locale: string) => startLater(`bare ${locale}`)));
beforeEach(waitForAsync(withArgs((locale: string) => startLater(`marked ${locale}`))));
afterEach(() => {
  started = [];
});

it.each(['en', 'fr'])('waits for the hooks of %s', (locale) => {
  expect(started).toEqual([`bare ${locale}`, `marked ${locale}`]);
});

describe('a test in waitForAsync, which passes on no arguments', () => {
  afterEach(() => expect(started).toEqual(['bare de', 'marked de', 'test de']));

  it.each([{ locale: 'de' }])(
    'gets its row when it is marked',
    waitForAsync(withArgs(({ locale }: { locale: string }) => startLater(`test ${locale}`))),
  );
});
