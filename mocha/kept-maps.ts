/** SWC's `require` hooks put no source map into their output. They hand it to source-map-support, which is asked here. */

interface SourceMapSupport {
  retrieveSourceMap?(filename: string): { map: string | object } | null;
}

export class KeptMaps {
  /** A project may have several copies of the library. */
  private readonly copies: string[] = [];

  constructor() {
    for (const filename of Object.keys(require.cache)) this.noteModule(filename);
  }

  noteModule(filename: string): void {
    if (filename.endsWith('source-map-support.js')) this.copies.push(filename);
  }

  readonly of = (filename: string): object | undefined => {
    for (const copy of this.copies) {
      try {
        const { map } =
          (require.cache[copy]?.exports as SourceMapSupport).retrieveSourceMap?.(filename) ?? {};
        if (map) return typeof map === 'string' ? (JSON.parse(map) as object) : map;
      } catch {
        // Without a map, the text is taken as it is.
      }
    }
    return undefined;
  };
}
