import { readFileSync } from 'node:fs';
import { packageFile } from '@snpfront/database';

const manifest = readFileSync(packageFile('package.json'), 'utf8');

export const PRODUCT_VERSION = (JSON.parse(manifest) as { version: string }).version;
