// Three ways to launch Chromium, and what each must see. With Firefox and WebKit installed, those could be rows too.
import { chromium } from 'playwright-core';
import { findBrowser } from './find-browser.mjs';

export const BROWSERS = {
  english: { flag: '--accept-lang=en', sees: 'Welcome live' },
  german: { flag: '--accept-lang=de', sees: 'Willkommen live' },
  'no scripts': { flag: '--blink-settings=scriptEnabled=false', sees: 'Welcome static' },
};

export const executablePath = findBrowser();

export const launch = (browser) =>
  chromium.launch({ executablePath, args: ['--disable-quic', '--accept-lang=en', BROWSERS[browser].flag] });
