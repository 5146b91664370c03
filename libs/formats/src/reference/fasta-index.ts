import { startsWith } from '../input/chunks';
import type { InputFile } from '../input/input-file';
import { limitsOf, type StreamOptions } from '../input/limits';
import { forEachLine } from '../input/lines';
import { counted, errorAt, LineFault, quoted } from '../input/messages';
import { bytesAt, type RandomAccessFile } from './random-access';

/** A row of a `.fai` file. */
export interface FastaContig {
  name: string;
  length: number;
  /** The byte at which its first base stands. */
  offset: number;
  lineBases: number;
  lineBytes: number;
}

const [LF, CR, HEADER_MARK] = Buffer.from('\n\r>');
const CHUNK_BYTES = 1 << 22;
const HEADER_BYTES = 1000;

export async function checkIsFasta(file: RandomAccessFile): Promise<void> {
  const start = await bytesAt(file, 0, 2);
  if (startsWith(start, '\x1f\x8b')) {
    const cause = 'it is packed with gzip, so its bases cannot be looked up by position.';
    throw errorAt(file, null, `${cause} Unpack it with gunzip, and give the plain FASTA.`);
  }
  if (start[0] !== HEADER_MARK) {
    throw errorAt(file, 1, 'this is not FASTA, which starts with ">". Give the reference genome.');
  }
}

class IndexBuilder {
  readonly contigs: FastaContig[] = [];
  private lineNumber = 0;
  private isPastLastLine = false;

  constructor(
    private readonly file: RandomAccessFile,
    private readonly mostContigs: number,
  ) {}

  addHeader(text: string, offset: number): void {
    this.lineNumber++;
    const [name] = text.slice(1).trim().split(/\s/);
    this.isPastLastLine = false;
    const contig = { name, length: 0, offset, lineBases: 0, lineBytes: 0 };
    if (this.contigs.push(contig) <= this.mostContigs) return;
    const cause = `it has more than the limit of ${counted(this.mostContigs, 'contig')}.`;
    throw errorAt(this.file, this.lineNumber, `${cause} Give an assembly, not reads.`);
  }

  addBases(bases: number, bytes: number): void {
    this.lineNumber++;
    const contig = this.contigs[this.contigs.length - 1];
    if (contig.lineBytes === 0) [contig.lineBases, contig.lineBytes] = [bases, bytes];
    if (bases > contig.lineBases || (this.isPastLastLine && bases > 0)) {
      const cause = `the lines of ${quoted(contig.name)} differ in length.`;
      throw errorAt(this.file, this.lineNumber, `${cause} Even them out, as \`seqkit seq\` does.`);
    }
    this.isPastLastLine ||= bases < contig.lineBases || bytes !== contig.lineBytes;
    contig.length += bases;
  }
}

/** One pass in pieces of fixed size, so a chromosome on a single line takes no more memory. */
export async function indexFasta(
  file: RandomAccessFile,
  options: StreamOptions = {},
): Promise<FastaContig[]> {
  await checkIsFasta(file);
  const index = new IndexBuilder(file, limitsOf(options).contigs);
  let [lineStart, lastByte, header] = [0, 0, ''];

  function endLine(end: number): void {
    if (header) index.addHeader(header, end + 1);
    else index.addBases(end - lineStart - Number(lastByte === CR), end + 1 - lineStart);
    [lineStart, lastByte, header] = [end + 1, 0, ''];
  }

  for (let offset = 0; offset < file.size; offset += CHUNK_BYTES) {
    options.signal?.throwIfAborted();
    const chunk = await bytesAt(file, offset, CHUNK_BYTES);
    for (let at = 0; at < chunk.length;) {
      const found = chunk.indexOf(LF, at);
      const end = found < 0 ? chunk.length : found;
      const isHeader = header !== '' || (offset + at === lineStart && chunk[at] === HEADER_MARK);
      if (isHeader) header = (header + chunk.toString('utf8', at, end)).slice(0, HEADER_BYTES);
      if (end > at) lastByte = chunk[end - 1];
      if (found >= 0) endLine(offset + end);
      at = end + 1;
    }
    options.onProgress?.(offset + chunk.length);
  }
  if (lineStart < file.size) endLine(file.size);
  return index.contigs;
}

export async function readFastaIndex(
  file: InputFile,
  options: StreamOptions = {},
): Promise<FastaContig[]> {
  const contigs: FastaContig[] = [];
  await forEachLine(file, options, (line) => {
    if (line.isBlank()) return;
    const [name, ...cells] = line.text().trim().split('\t');
    const [length, offset, lineBases, lineBytes] = cells.map(Number);
    const isWhole = cells.length === 4 && cells.every((cell) => /^\d{1,15}$/.test(cell));
    if (!isWhole || (length > 0 && (lineBases === 0 || lineBytes < lineBases))) {
      throw new LineFault('this is not a row of a FASTA index. Make it with `samtools faidx`.');
    }
    contigs.push({ name, length, offset, lineBases, lineBytes });
  });
  return contigs;
}
