/** Wraps a report in the page's script and style. */

// The build fills these in from reporter/page/.
declare const PAGE_SCRIPT: string;
declare const PAGE_STYLE: string;
declare const PAGE_SCRIPT_HASH: string;
declare const PAGE_STYLE_HASH: string;

/** What stands before and after the report's JSON. */
export function pageAround(): [before: string, after: string] {
  const script = PAGE_SCRIPT;
  const style = PAGE_STYLE;
  // The page loads only the images beside it and runs only its own script, whatever a title or a value holds.
  const policy = `default-src 'none'; img-src 'self' file: data:; script-src '${PAGE_SCRIPT_HASH}'; style-src '${PAGE_STYLE_HASH}'`;
  const before = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Test tables</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript. The same results are in report.json.</noscript>
<script type="application/json" id="report">`;
  return [before, `</script>\n<script>${script}</script>\n</body>\n</html>\n`];
}

/** Keeps a `</script>` in a value from ending the element. */
export const forPage = (json: string): string => json.replaceAll('<', '\\u003c');
