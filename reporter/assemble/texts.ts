/** Every text of a run passes through here on its way into the report, to be bounded and redacted. */
import { existsSync } from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';
import type { Json, Secret } from '../capture/protocol.js';
import { SecretNames } from '../capture/sensitive.js';
import { shorten } from '../format/labels.js';
import { Scrubber } from '../redaction/index.js';
import { tidyError } from './errors.js';
import type { RawError, Run } from './run.js';

const MAX_TITLE_LENGTH = 500;
const MAX_ERRORS = 20;
/** A secret that the cut would split is still whole when it is looked for. */
const MARGIN = 1000;

export class Texts {
  private readonly root: string;
  private readonly paths = new Map<string, string>();
  /** One for the whole run: a secret from one file's table may turn up in another file's error. */
  private readonly scrubber: Scrubber;

  constructor(run: Run) {
    const { root, files } = run;
    const names = new Set(files.map(({ testFile }) => basename(testFile)));
    const isFile = (path: string): boolean =>
      names.has(basename(path)) || existsSync(resolve(root, path.replace(/^file:\/\//, '')));
    this.root = root;
    this.scrubber = Scrubber.forRun(
      files.flatMap(({ record }) => record?.secrets ?? []),
      new SecretNames(run),
      isFile,
    );
  }

  /** For the rows of one table, among which its secrets are hunted even if they are plain words. */
  forTable(secrets: readonly Secret[]): Texts {
    const scrubber = this.scrubber.forTable(secrets);
    return scrubber === this.scrubber ? this : Object.assign(Object.create(this) as Texts, { scrubber });
  }

  path(path: string): string {
    if (!this.paths.has(path))
      this.paths.set(path, relative(this.root, resolve(this.root, path)).replaceAll(sep, '/'));
    return this.paths.get(path)!;
  }

  title(title: string, own?: readonly Secret[]): string {
    return this.clean(title, MAX_TITLE_LENGTH, own);
  }

  /** Whole, for an attachment. */
  text(text: string, own?: readonly Secret[]): string {
    return this.scrubber.text(text, own, true);
  }

  value(value: Json, own: readonly Secret[]): Json {
    return this.scrubber.json(value, own);
  }

  errors(errors: readonly RawError[], own?: readonly Secret[], values?: readonly Json[]): string[] {
    const clean = (text: string, length: number): string => this.clean(text, length, own);
    // A set, because Vitest repeats an error for each attempt.
    return [
      ...new Set(errors.slice(0, MAX_ERRORS).map((error) => tidyError(error, this.root, clean, values))),
    ];
  }

  private clean(text: string, length: number, own: readonly Secret[] | undefined): string {
    return shorten(this.scrubber.text(shorten(text, length + MARGIN), own), length);
  }
}
