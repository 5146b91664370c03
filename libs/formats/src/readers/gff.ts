import { joinAlleles, parseAlleles, parseDecimal } from '../library/cell-values';
import type { Reader } from '../library/reader';
import { forEachFeature, isGff, type Feature } from './gff-features';

/** The Sequence Ontology's terms for small variants and markers, by name or number. */
const VARIANT =
  /^(?:[sm]n[pv]|indel|delins|insertion|deletion|substitution|point_mutation|transition|transversion|variant|variation|sequence_alteration|sequence_variant|(?:\w+_)?(?:marker|polymorphism)|single_nucleotide_\w+|so:0000694|so:0001483)$/;

function allelesOf({ attribute }: Feature): string {
  const [reference, variants] = [
    attribute('reference_seq', 'ref'),
    attribute('variant_seq', 'alt'),
  ];
  if (reference === '' || variants === '') return parseAlleles(attribute('alleles', 'allele'));
  return joinAlleles([...new Set([reference, ...variants.split(',')])]);
}

/** Ensembl numbers its features, and gives the rs number as a cross-reference. */
function idOf({ attribute }: Feature): string {
  return attribute('name') || /\brs\d+/.exec(attribute('dbxref'))?.[0] || attribute('id');
}

export const gffReader: Reader = {
  recognises: isGff,

  async read(source, markers) {
    await forEachFeature(source, (feature, line) => {
      const { contig, from, type, attribute } = feature;
      if (!VARIANT.test(type)) return markers.skip('no variant', line);
      const frequency = parseDecimal(attribute('maf'));
      const maf = frequency >= 0 && frequency <= 1 ? Math.min(frequency, 1 - frequency) : NaN;
      const record = {
        contig,
        position: from,
        id: idOf(feature),
        alleles: allelesOf(feature),
        maf,
      };
      markers.add(record, 'MAF', line);
    });
    return { format: 'gff3', samples: 0 };
  },
};
