import { packageFile } from '@snpfront/database';
import { fileAt, readLibrary } from '@snpfront/formats';
import type { NewLibrary } from './libraries';

const FILE_NAME = 'human-chr20.vcf.gz';

/** The library that every new team starts with. */
export async function readExample(): Promise<Omit<NewLibrary, 'teamId'>> {
  return {
    name: 'Example: human chromosome 20',
    description:
      "Common SNPs of 20:1,000,000-2,000,000 (GRCh37), with the genotypes of 300 people. Data of the 1000 Genomes Project, cut from Debian's shapeit4-example.",
    isExample: true,
    fileNames: [FILE_NAME],
    ...(await readLibrary(fileAt(packageFile(`examples/${FILE_NAME}`)), {
      species: 'Homo sapiens',
      build: 'GRCh37',
    })),
  };
}
