import {
  numberColumns,
  sharedMemory,
  type Annotations,
  type Contig,
  type Genotypes,
  type Library,
  type TextColumn,
} from '@snpfront/core';
import { afterVersion } from './format-version';

// Format 1: a column is its typed array's little-endian bytes (JSON for what is no array),
// cut into chunks that each start with the format's number. An absent column has no chunks.
const VERSION = 1;

/** Small enough that one chunk never holds up the event loop for long. */
const CHUNK_BYTES = 2 ** 20;

export interface ColumnChunk {
  column: string;
  index: number;
  bytes: Uint8Array<ArrayBuffer>;
}

const jsonBytes = (value: unknown) => new TextEncoder().encode(JSON.stringify(value));

function columnsOf(library: Library): Record<string, ArrayBufferView | null> {
  const { genotypes } = library;
  return {
    contigs: jsonBytes(
      library.contigs.map(({ name, firstRow, endRow }) => ({ name, firstRow, endRow })),
    ),
    sampleCount: jsonBytes(library.sampleCount),
    position: library.position,
    'id.bytes': library.id.bytes,
    'id.offsets': library.id.offsets,
    'alleles.bytes': library.alleles.bytes,
    'alleles.offsets': library.alleles.offsets,
    'flanks.bytes': library.flanks?.bytes ?? null,
    'flanks.offsets': library.flanks?.offsets ?? null,
    ...numberColumns((name) => library[name]),
    'genotypes.layout':
      genotypes && jsonBytes({ samples: genotypes.samples, planes: genotypes.planes }),
    'genotypes.words': genotypes?.words ?? null,
    annotations: jsonBytes(library.annotations),
  };
}

export function* encodeLibrary(library: Library, chunkBytes = CHUNK_BYTES): Generator<ColumnChunk> {
  for (const [column, values] of Object.entries(columnsOf(library))) {
    if (!values) continue;
    const whole = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    for (let index = 0; index === 0 || index * chunkBytes < whole.length; index++) {
      const piece = whole.subarray(index * chunkBytes, (index + 1) * chunkBytes);
      const bytes = new Uint8Array(1 + piece.length);
      bytes[0] = VERSION;
      bytes.set(piece, 1);
      yield { column, index, bytes };
    }
  }
}

/** Takes the chunks in any order. */
export function decodeLibrary(chunks: readonly ColumnChunk[]): Library {
  const has = (name: string) => chunks.some(({ column }) => column === name);
  // In shared memory, so that handing a library to a thread copies nothing.
  function whole(name: string): ArrayBufferLike {
    if (!has(name)) throw new Error(`A stored library lacks its column ${name}.`);
    const pieces = chunks
      .filter(({ column }) => column === name)
      .sort((first, second) => first.index - second.index)
      .map(({ bytes }) => afterVersion(bytes, VERSION, 'A library'));
    const joined = new Uint8Array(
      sharedMemory(pieces.reduce((sum, piece) => sum + piece.length, 0)),
    );
    let offset = 0;
    for (const piece of pieces) {
      joined.set(piece, offset);
      offset += piece.length;
    }
    return joined.buffer;
  }
  const json = (name: string): unknown =>
    JSON.parse(new TextDecoder().decode(new Uint8Array(whole(name))));
  const optional = (name: string) => (has(name) ? new Float64Array(whole(name)) : null);
  const text = (name: string): TextColumn => ({
    bytes: new Uint8Array(whole(`${name}.bytes`)),
    offsets: new Uint32Array(whole(`${name}.offsets`)),
  });
  return {
    contigs: json('contigs') as Contig[],
    sampleCount: json('sampleCount') as number,
    position: new Float64Array(whole('position')),
    id: text('id'),
    alleles: text('alleles'),
    flanks: has('flanks.bytes') ? text('flanks') : null,
    ...numberColumns(optional),
    genotypes: has('genotypes.words')
      ? {
          ...(json('genotypes.layout') as Omit<Genotypes, 'words'>),
          words: new Uint32Array(whole('genotypes.words')),
        }
      : null,
    annotations: json('annotations') as Annotations,
  };
}
