/** `each-hooks/wdio` */
import { Launcher } from './launcher.js';
import { readOptions, type ServiceOptions } from './options.js';
import { type Config, Worker } from './worker.js';

/**
 * A WebdriverIO service. It gives hooks their rows, and writes one report for the whole run.
 *
 * @example
 * // wdio.conf.js
 * import EachHooks from 'each-hooks/wdio';
 * export const config = { framework: 'mocha', services: [[EachHooks, {}]] };
 */
export default class EachHooksService {
  readonly #options: ReturnType<typeof readOptions>;
  #launcher: Launcher | undefined;

  /** Typed loosely, so that these types also load without WebdriverIO's. */
  constructor(options: ServiceOptions = {}, _capabilities?: unknown, config: object = {}) {
    this.#options = readOptions(options);
    const { framework = 'mocha', runner = 'local' } = config as Config;
    const [runnerName] = [runner].flat();
    if (framework !== 'mocha' || runnerName !== 'local') {
      throw new Error(
        `each-hooks: the service needs the framework "mocha" and the runner "local", ` +
          `but the config has "${framework}" and "${String(runnerName)}".`,
      );
    }
  }

  onPrepare(): void {
    this.#launcher = new Launcher(this.#options.report);
  }

  /** @internal */
  onWorkerEnd(workerId: string, exitCode: number, specs: string[]): void {
    this.#launcher?.collect(workerId, exitCode, specs);
  }

  /** @internal */
  onComplete(exitCode: number, _config: object, capabilities: object): void {
    try {
      if (this.#launcher) process.stdout.write(`${this.#launcher.publish(exitCode, capabilities)}\n`);
    } catch (error) {
      // Under any other name, WebdriverIO only logs it.
      throw Object.assign(error as Error, { name: 'SevereServiceError' });
    }
  }

  /** @internal */
  beforeSession(config: Config, _capabilities: object, specs: string[], workerId: string): void {
    Worker.start(this.#options, config, specs, workerId);
  }

  /** @internal */
  after(result: unknown): void {
    Worker.finish(result);
  }

  /** @internal */
  static joinMocha(): void {
    Worker.joinMocha();
  }
}
