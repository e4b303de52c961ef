// Writes a Vitest run in the shape that project.mjs describes.
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';

/** Vitest 3 maps a stack only as it prints it. */
function describeError(error, project) {
  const frames = error.stacks ?? project?.browser?.parseErrorStacktrace(error);
  const lines = frames?.map(({ file, line, column }) => `    at ${file}:${line}:${column}`);
  // In a browser, what a file threw as it loaded is the cause of another error.
  const message = [error.message, error.cause?.message].filter(Boolean).join(': ');
  return [message, ...(lines ?? error.stack?.match(/^ +at .*/gm) ?? [])].join('\n');
}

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
    const lines = this.logs.flatMap(({ taskId, content }) =>
      content
        .trimEnd()
        .split('\n')
        .map((text) => ({ text, file: state.idMap.get(taskId)?.file.filepath })),
    );
    for (const module of modules) {
      const describe = (error) => describeError(error, module.project);
      // In a browser, Vitest 3 ties no file to what is logged during collection.
      const isOwn = ({ file, text }) =>
        file ? file === module.moduleId : text.includes(relative(config.root, module.moduleId));
      files[relative(config.root, module.moduleId)] = {
        tests: [...module.children.allTests()].map((test) => ({
          title: test.fullName,
          status: test.options.mode === 'todo' ? 'todo' : test.result().state,
          errors: test.result().state === 'failed' ? test.result().errors.map(describe) : [],
          note: test.result().note,
          location: test.location,
        })),
        errors: [module, ...module.children.allSuites()].flatMap((suite) => suite.errors()).map(describe),
        console: lines.filter(isOwn).map(({ text }) => text),
      };
    }
    const results = { files, errors: unhandled.map((error) => describeError(error)) };
    writeFileSync(join(config.root, 'results.json'), JSON.stringify(results));
  }
}
