import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { stage } from '../../scripts/stage.ts';
import { scratch } from './project.mjs';

export default function setup() {
  rmSync(join(scratch, 'projects'), { recursive: true, force: true });
  stage(scratch);
}
