// Starts thread.ts when running from source. The build puts the compiled thread under this name.
import { register } from 'tsx/esm/api';
import { fileURLToPath } from 'node:url';

register({ tsconfig: fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url)) });
export default (await import('./thread.ts')).default;
