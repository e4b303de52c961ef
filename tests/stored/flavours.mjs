// The forms in which transformed code stays in users' caches and in pre-built helper packages.
import { jestHost, vitestHost } from '../support/hosts.mjs';

export const OPTIONS = { loops: true };

/** Only TypeScript is transformed, so that stored JavaScript runs as it is. */
const jest = { transform: 'babel', config: { transform: { '\\.ts$': 'babel-jest' } } };
const commonJs = jestHost({ name: 'Jest', ...jest });
const modules = jestHost({
  name: 'Jest with native ES modules',
  ...jest,
  config: { ...jest.config, extensionsToTreatAsEsm: ['.ts'] },
  type: 'module',
  nodeArgs: ['--experimental-vm-modules'],
  lacks: ['require'],
});

function vitestWithGlobals() {
  const host = vitestHost({ name: 'Vitest', transform: 'vite', config: { pool: 'vmForks', globals: true } });
  const onTypeScript = `[plugin(${JSON.stringify(OPTIONS)})].flat().map(({ transform, ...rest }) => ({
    ...rest,
    transform(code, id, options) {
      if (transform && id.endsWith('.ts')) return (transform.handler ?? transform).call(this, code, id, options);
    },
  }))`;
  const name = 'vitest.config.mjs';
  const files = (options) => ({
    [name]: host.files(options)[name].replace(/\bplugin\(\{.*?\}\)/, onTypeScript),
  });
  return { ...host, files };
}

const vitest = vitestWithGlobals();

export const flavours = [
  { name: 'babel-commonjs', compiler: 'babel', host: commonJs },
  { name: 'babel-module', compiler: 'babel', host: modules },
  { name: 'swc-commonjs', compiler: 'swc', host: commonJs },
  { name: 'swc-module', compiler: 'swc', host: vitest },
  { name: 'vite', compiler: 'vite', host: vitest },
];
