import { createHash } from 'node:crypto';
import { DefaultDeserializer, DefaultSerializer } from 'node:v8';

const ARRAY_TYPES = [
  Uint8Array,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
  BigUint64Array,
  BigInt64Array,
];

type ArrayType = new (buffer: ArrayBufferLike, offset?: number, length?: number) => ArrayBufferView;

/** An array's type, and its place in a known column if it has one. */
type ArrayHead = [type: number, byteLength: number, column?: number, byteOffset?: number];

const bytesOf = (view: ArrayBufferView) =>
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

function columnsIn(value: unknown): ArrayBufferView[] {
  if (ArrayBuffer.isView(value)) return [value];
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return [];
  return Object.values(value).flatMap(columnsIn);
}

/**
 * Turns what a structured clone can carry into bytes and back. Both ends hold the library, so an
 * array that lies within one of its columns, such as the genotypes, travels as a reference.
 */
export class PlainData {
  private readonly columns: ArrayBufferView[];

  constructor(library: object) {
    this.columns = columnsIn(library);
  }

  encode(value: unknown): Uint8Array {
    const serializer = Object.assign(new DefaultSerializer(), {
      _writeHostObject: (view: ArrayBufferView) => {
        const head = this.headOf(view);
        serializer.writeUint32(head.length);
        for (const number of head) serializer.writeDouble(number ?? 0);
        if (head[2] === undefined) serializer.writeRawBytes(bytesOf(view));
      },
    });
    serializer.writeHeader();
    serializer.writeValue(value);
    return serializer.releaseBuffer();
  }

  decode(bytes: Uint8Array): unknown {
    const reader = Object.assign(new DefaultDeserializer(bytes), {
      _readHostObject: () => {
        const head = Array.from({ length: reader.readUint32() }, () => reader.readDouble());
        const [type, byteLength, column, byteOffset = 0] = head as ArrayHead;
        const Type = ARRAY_TYPES[type] as ArrayType;
        if (column === undefined)
          return new Type(new Uint8Array(reader.readRawBytes(byteLength)).buffer);
        const { buffer, byteOffset: start } = this.columns[column];
        const length = byteLength / ARRAY_TYPES[type].BYTES_PER_ELEMENT;
        return new Type(buffer, start + byteOffset, length);
      },
    });
    reader.readHeader();
    return reader.readValue() as unknown;
  }

  /** The same for equal values, which their encodings need not be. */
  digest(whole: unknown): string {
    const hash = createHash('sha256');
    const add = (value: unknown): void => {
      if (ArrayBuffer.isView(value)) {
        const head = this.headOf(value);
        hash.update(`<${head.join()}>`);
        if (head[2] === undefined) hash.update(bytesOf(value));
      } else if (typeof value === 'object' && value !== null) {
        const entries = value instanceof Map || value instanceof Set ? [...value] : value;
        hash.update('{');
        for (const entry of Object.entries(entries)) entry.forEach(add);
        hash.update('}');
      } else {
        hash.update(`${typeof value === 'string' ? JSON.stringify(value) : String(value)},`);
      }
    };
    add(whole);
    return hash.digest('base64url');
  }

  private headOf(view: ArrayBufferView): ArrayHead {
    const type = ARRAY_TYPES.findIndex((Type) => view instanceof Type);
    if (type < 0) throw new TypeError(`A ${view.constructor.name} cannot be shared.`);
    const column = this.columns.findIndex(
      ({ buffer, byteOffset, byteLength }) =>
        buffer === view.buffer &&
        byteOffset <= view.byteOffset &&
        view.byteOffset + view.byteLength <= byteOffset + byteLength,
    );
    if (column < 0) return [type, view.byteLength];
    return [type, view.byteLength, column, view.byteOffset - this.columns[column].byteOffset];
  }
}
