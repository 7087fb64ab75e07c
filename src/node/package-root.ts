import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** The folder that gearfit is installed in. */
export const packageRoot = () => dirname(createRequire(import.meta.url).resolve('gearfit/package.json'));
