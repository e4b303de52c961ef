// The topics are in page/. They are one test file so that they share one browser.
import { describe } from 'vitest';
import { hasBrowser, useBrowser } from './page/browser.mjs';
import { testFilters } from './page/filters.mjs';
import { testGrid } from './page/grid.mjs';
import { testLooks } from './page/looks.mjs';
import { testOverview } from './page/overview.mjs';
import { testRows } from './page/rows.mjs';

describe.runIf(hasBrowser)('the page, in Chromium', () => {
  const open = useBrowser();
  describe('the top', () => testOverview(open));
  describe('the rows', () => testRows(open));
  describe('the filters', () => testFilters(open));
  describe('the grid', () => testGrid(open));
  describe('on any screen', () => testLooks(open));
});
