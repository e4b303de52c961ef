import { describe, it, test, expect, beforeEach, afterEach, beforeAll, afterAll, vi } from 'vitest';import { withArgs } from 'each-hooks';

export const exported = (log) => withArgs((locale: string) => log('exported', locale));
export function useLocale(log) {
  beforeEach(withArgs((locale = 'en') => log('helper', locale)));
  beforeEach(withArgs((browser) => log('fits nothing here, which is no typo')));
}
