import { vitestVite, vitestSwc } from '../../support/hosts.mjs';

export default [vitestVite, vitestSwc];
