// Writes a Jest run in the shape that project.mjs describes.
const { writeFileSync } = require('node:fs');
const { join, relative } = require('node:path');

const STATUS = { pending: 'skipped' };

module.exports = class {
  files = {};

  constructor({ rootDir }) {
    this.root = rootDir;
  }

  onTestResult(_, { testFilePath, testResults, testExecError, console }) {
    this.files[relative(this.root, testFilePath)] = {
      tests: testResults.map((test) => ({
        title: [...test.ancestorTitles, test.title].join(' > '),
        status: STATUS[test.status] ?? test.status,
        errors: test.failureMessages,
        location: test.location ?? undefined,
      })),
      errors: testExecError ? [`${testExecError.message}\n${testExecError.stack}`] : [],
      console: (console ?? []).map(({ message }) => message),
    };
  }

  onRunComplete() {
    writeFileSync(join(this.root, 'results.json'), JSON.stringify({ files: this.files, errors: [] }));
  }
};
