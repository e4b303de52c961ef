// A Mocha project with nothing but the config that a user would write.
import { createProject } from '../support/project.mjs';

export function mochaProject(host, files, config = {}) {
  const mocharc = { require: 'each-hooks/mocha', spec: 'test/**/*.test.*', timeout: 20_000, ...config };
  const project = createProject(
    { ...host, files: () => ({ '.mocharc.json': JSON.stringify(mocharc) }) },
    files,
  );

  /** `log` holds the lines that start with `>`. */
  async function run(...args) {
    const { code, output } = await project.start(args);
    const log = [...output.matchAll(/^> (.*)/gm)].map(([, line]) => line);
    return { code, output, log, warnings: output.match(/^each-hooks: .*/gm) ?? [] };
  }
  return {
    ...project,
    run,
    report: (folder = 'each-hooks-report') => JSON.parse(project.read(`${folder}/report.json`)),
  };
}

export const runMocha = (host, files, config, ...args) => mochaProject(host, files, config).run(...args);
