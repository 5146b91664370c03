// Compiles the kernel into a module of bytes, which needs no file or network access to load.
// eslint-disable-next-line @nx/enforce-module-boundaries -- the compiler is no part of what core ships
import asc from 'assemblyscript/asc';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const GENERATED = new URL('../src/generated/', import.meta.url);
const flags = '-O3 --runtime stub --enable simd --noAssert --outFile kernel.wasm'.split(' ');

let bytes = new Uint8Array();
const { error, stderr } = await asc.main(
  ['correlate.ts', '--baseDir', fileURLToPath(new URL('.', import.meta.url)), ...flags],
  { writeFile: (_name, contents) => void (bytes = contents) },
);
if (error) throw new Error(stderr.toString(), { cause: error });

mkdirSync(GENERATED, { recursive: true });
writeFileSync(
  new URL('kernel.ts', GENERATED),
  `export const KERNEL = new Uint8Array([${bytes.join(',')}]);\n`,
);
