import { forEachLine } from '../input/lines';
import { errorAt, LineFault } from '../input/messages';
import type { Reader } from '../library/reader';
import { DbsnpFlags } from './dbsnp-flags';
import { readSetGenotypes } from './plink-genotypes';
import { extensionOf } from './plink-set';
import { VcfRecords } from './vcf-records';

const HASH = 35;
const HEADER = /^#CHROM\tPOS\tID\tREF\tALT(\t|\s*$)/i;
const HEADER_CURE = 'It starts #CHROM, POS, ID, REF, ALT, with tabs between them.';

function parseHeader(text: string): string[] {
  if (!HEADER.test(text)) throw new LineFault(`this is not a VCF's header line. ${HEADER_CURE}`);
  return text.trimEnd().toUpperCase().split('\t');
}

/** VCF 4.0 to 4.5, and PLINK 2's pvar, which is a VCF with fewer columns. */
export const vcfReader: Reader = {
  recognises: ({ head }) =>
    /^##fileformat=(VCF|PVAR)/i.test(head[0].text) || head.some(({ text }) => HEADER.test(text)),

  async read(source, markers) {
    const { file, options } = source;
    const companion = await readSetGenotypes(source, markers);
    const dbsnp = new DbsnpFlags();
    let header: string[] = [];
    let records: VcfRecords | undefined;
    await forEachLine(file, options, (line) => {
      if (line.isBlank()) return;
      if (line.bytes[line.start] !== HASH) {
        if (!records) throw new LineFault(`a row comes before the header line. ${HEADER_CURE}`);
        records.read(line);
        if (!line.hasBreak) {
          markers.warn('end', line, 'the file ends without a line break; check that it is whole.');
        }
      } else if (/^#CHROM/i.test(line.text(line.start, Math.min(line.end, line.start + 6)))) {
        const names = parseHeader(line.text());
        if (records && names.join() !== header.join()) {
          throw new LineFault('a second header has other columns. Join VCFs with bcftools.');
        }
        header = names;
        if (names[8] === 'FORMAT' && !companion)
          markers.nameSamples(line.text().trimEnd().split('\t').slice(9));
        records ??= new VcfRecords(header, markers, companion, dbsnp);
      } else dbsnp.readHeaderLine(line.text());
    });
    if (!records) {
      throw errorAt(file, null, 'the #CHROM header line is missing. Copy the whole file again.');
    }
    const isPvar = extensionOf(file.name) === 'pvar' || header[7] !== 'INFO';
    return {
      format: isPvar ? 'pvar' : 'vcf',
      samples: companion?.samples.length ?? records.sampleCount,
    };
  },
};
