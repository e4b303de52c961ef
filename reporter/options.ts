import { resolve } from 'node:path';

export interface ReporterOptions {
  /** Where `index.html` and `report.json` go, relative to the project's root. Default: `each-hooks-report`. */
  outputDir?: string;
  /**
   * Hides the value of every name or nested key that contains one of these, whatever the case or
   * separator. Default: password, secret, token, apikey, authorization, cookie, credential, passphrase,
   * passwd, pwd, privatekey, and the whole words `word:pass` and `word:jwt`.
   */
  redact?: readonly string[];
  /** Names that `redact` would hide but that are no secrets, such as a lexer's `token`. */
  reveal?: readonly string[];
  /** Also writes `junit.xml`, with every test and each row's values. Default: `false`. */
  junit?: boolean;
}

export interface Settings {
  outputDir: string;
  redact: readonly string[];
  reveal: readonly string[];
  junit: boolean;
}

export const OPTION_NAMES = ['outputDir', 'redact', 'reveal', 'junit'];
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
  'word:pass',
  'word:jwt',
];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

export function readOptions(options: ReporterOptions = {}): Settings {
  const {
    outputDir = DEFAULT_OUTPUT_DIR,
    redact = DEFAULT_REDACT,
    reveal = [],
    junit = false,
    ...others
  } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new Error(
      `each-hooks: unknown reporter option "${unknown}". The options are outputDir, redact, reveal and junit.`,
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
  if (!Array.isArray(reveal) || !reveal.every(isText)) {
    throw new Error('each-hooks: the reporter option reveal must be a list of names, such as ["token"].');
  }
  if (typeof junit !== 'boolean')
    throw new Error('each-hooks: the reporter option junit must be true or false.');
  return { outputDir, redact, reveal, junit };
}

/** Jest leaves `<rootDir>` in a reporter's options as it is, but people expect it to work. */
export const destinationOf = (
  { outputDir, junit }: Settings,
  root: string,
): { outputDir: string; junit: boolean } => ({
  outputDir: resolve(root, outputDir.replace(/^<rootDir>/, '.')),
  junit,
});
