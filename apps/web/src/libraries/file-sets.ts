const PLINK_FILE = /^(.*)\.(?:bim|bed|fam|map|ped|pvar|pgen|psam|frq|afreq)(?:\.gz)?$/i;

/** Sorts files into libraries: the files of a PLINK set go together, and any other stands alone. */
export function fileSets<Named extends { name: string }>(files: Named[]): Named[][] {
  const sets = new Map<string | Named, Named[]>();
  for (const file of files) {
    const key = PLINK_FILE.exec(file.name)?.[1] ?? file;
    sets.set(key, [...(sets.get(key) ?? []), file]);
  }
  return [...sets.values()];
}
