import { resolve } from 'node:path';

export interface ReporterOptions {
  /** Where `index.html` and `report.json` go, relative to the project's root. Default: `each-hooks-report`. */
  outputDir?: string;
  /**
   * Hides the value of every name or nested key that contains one of these, whatever the case or
   * separator. Default: password, secret, token, apikey, authorization, cookie, credential, passphrase,
   * passwd, pwd and privatekey.
   */
  redact?: readonly string[];
}

export interface Settings {
  outputDir: string;
  redact: readonly string[];
}

export const DEFAULT_OUTPUT_DIR = 'each-hooks-report';
const DEFAULT_REDACT = [
  'password',
  'secret',
  'token',
  'apikey',
  'authorization',
  'cookie',
  'credential',
  'passphrase',
  'passwd',
  'pwd',
  'privatekey',
];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

export function readOptions(options: ReporterOptions = {}): Settings {
  const { outputDir = DEFAULT_OUTPUT_DIR, redact = DEFAULT_REDACT, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new Error(
      `each-hooks: unknown reporter option "${unknown}". The options are outputDir and redact.`,
    );
  }
  if (!isText(outputDir)) {
    throw new Error(
      `each-hooks: the reporter option outputDir must be a path, such as "${DEFAULT_OUTPUT_DIR}".`,
    );
  }
  if (!Array.isArray(redact) || !redact.every(isText)) {
    throw new Error(
      'each-hooks: the reporter option redact must be a list of names, such as ["password", "pin"].',
    );
  }
  return { outputDir, redact };
}

/** Jest leaves `<rootDir>` in a reporter's options as it is, but people expect it to work. */
export const resolveOutputDir = (outputDir: string, root: string): string =>
  resolve(root, outputDir.replace(/^<rootDir>/, '.'));
