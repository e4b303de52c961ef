import EachHooks from 'each-hooks/wdio';
import { chromium, startDriver } from './chromium.js';

const port = Number(process.env.DRIVER_PORT ?? 9515);
let driver;

export const config = {
  services: [[EachHooks, {}]],
  framework: 'mocha',
  mochaOpts: { timeout: 120_000 },
  specs: ['./test/*.test.js'],
  capabilities: [chromium()],
  logLevel: 'warn',

  hostname: '127.0.0.1',
  port,
  async onPrepare() {
    if (!process.env.DRIVER_PORT) ({ driver } = await startDriver(port));
  },
  onComplete() {
    driver?.kill();
  },
};
