/* global before, browser, $ */
import { chromium } from '../chromium.js';

const devices = [
  { platform: 'Android', version: '15', store: 'Google Play' },
  { platform: 'iOS', version: '18', store: 'App Store' },
];

const PAGE = `data:text/html,<h1></h1><p></p><script>
  document.querySelector('h1').textContent = /Android/.test(navigator.userAgent) ? 'Google Play' : 'App Store';
  document.querySelector('p').textContent = navigator.userAgent;
</script>`;

describe('the download page', () => {
  // Once for each device, ahead of its tests.
  before(async (platform, version) => {
    await browser.reloadSession(chromium(`Example (${platform} ${version})`));
  });

  beforeEach(() => browser.url(PAGE));

  for (const { platform, version, store } of devices) {
    describe(`on ${platform} ${version}`, () => {
      it('links to the store', () => expect($('h1')).toHaveText(store));
      it('names the device', () => expect($('p')).toHaveText(`Example (${platform} ${version})`));
    });
  }
});
