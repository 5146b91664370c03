import type { InputFile } from '../input/input-file';
import { counted, errorAt } from '../input/messages';
import type { MarkerCollector } from '../library/marker-collector';
import type { ReadOptions } from '../library/reader';
import { readBed } from './plink-bed';
import { readPed } from './plink-ped';
import { extensionOf } from './plink-set';

/** What a set's genotype file says of each marker, in the order of the marker file's rows. */
export interface SetGenotypes {
  file: InputFile;
  samples: number;
  maf: ArrayLike<number>;
  alleles?: string[];
}

export async function readSetGenotypes(
  { companions = [], signal, limits }: ReadOptions,
  markers: MarkerCollector,
): Promise<SetGenotypes | null> {
  const [bed, fam, ped, pgen] = ['bed', 'fam', 'ped', 'pgen'].map((extension) =>
    companions.find(({ name }) => extensionOf(name) === extension),
  );
  if (bed && fam) return readBed(bed, fam, { signal, limits });
  if (ped) return readPed(ped, { signal, limits });
  if (bed) throw errorAt(bed, null, "its samples are unknown. Give it with the set's .fam file.");
  if (pgen) markers.note(`${pgen.name} was not read. Convert it with \`plink2 --make-bed\`.`);
  return null;
}

export function checkMarkerCount(genotypes: SetGenotypes, file: InputFile, rows: number): void {
  if (genotypes.maf.length === rows) return;
  throw errorAt(
    genotypes.file,
    null,
    `it has genotypes for ${counted(genotypes.maf.length, 'marker')}, but ${file.name} lists ${rows}. One is truncated, or they are not of one set; copy the set again.`,
  );
}
