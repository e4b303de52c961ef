import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';

const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The path of Chromium or Chrome, if the machine has one. CHROME_BIN overrides the search. */
export function findBrowser() {
  const { CHROME_BIN } = process.env;
  return (CHROME_BIN ? [CHROME_BIN] : [...USUAL_PLACES, chromium.executablePath()]).find((path) =>
    existsSync(path),
  );
}
