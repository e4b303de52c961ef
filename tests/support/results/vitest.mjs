// Writes a Vitest run in the shape that project.mjs describes.
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';

const describeError = ({ message, stacks = [] }) =>
  [message, ...stacks.map(({ file, line, column }) => `    at ${file}:${line}:${column}`)].join('\n');

export default class {
  logs = [];

  onInit(vitest) {
    this.vitest = vitest;
  }

  onUserConsoleLog(log) {
    this.logs.push(log);
  }

  onTestRunEnd(modules, unhandled) {
    const { config, state } = this.vitest;
    const files = {};
    const logsOf = ({ moduleId }) =>
      this.logs.filter(({ taskId }) => state.idMap.get(taskId)?.file.filepath === moduleId);
    for (const module of modules) {
      files[relative(config.root, module.moduleId)] = {
        tests: [...module.children.allTests()].map((test) => ({
          title: test.fullName,
          status: test.options.mode === 'todo' ? 'todo' : test.result().state,
          errors: test.result().state === 'failed' ? test.result().errors.map(describeError) : [],
          note: test.result().note,
          location: test.location,
        })),
        errors: [module, ...module.children.allSuites()]
          .flatMap((suite) => suite.errors())
          .map(describeError),
        console: logsOf(module).flatMap(({ content }) => content.trimEnd().split('\n')),
      };
    }
    const results = { files, errors: unhandled.map(describeError) };
    writeFileSync(join(config.root, 'results.json'), JSON.stringify(results));
  }
}
