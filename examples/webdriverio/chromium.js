// The machine's own Chromium and chromedriver, so that WebdriverIO downloads neither.
import { spawn } from 'node:child_process';

/** `userAgent` makes it pass for a phone. */
export const chromium = (userAgent) => ({
  browserName: 'chrome',
  'goog:chromeOptions': {
    binary: process.env.CHROME_BIN ?? '/usr/bin/chromium',
    args: ['--headless=new', '--no-sandbox', '--disable-background-networking'],
    ...(userAgent && { mobileEmulation: { userAgent, deviceMetrics: { width: 390, height: 844 } } }),
  },
});

/** Gives the process once it listens, and its port. With the port 0, it picks a free one. */
export function startDriver(port) {
  const driver = spawn('chromedriver', [`--port=${port}`], { stdio: ['ignore', 'pipe', 'inherit'] });
  return new Promise((resolve, reject) => {
    driver.on('error', reject).on('exit', () => reject(new Error('chromedriver has ended.')));
    driver.stdout.on('data', (text) => {
      const [, chosen] = /started successfully on port (\d+)/.exec(text) ?? [];
      if (chosen) resolve({ driver, port: Number(chosen) });
    });
  });
}
