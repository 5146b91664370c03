import { existsSync } from 'node:fs';
import { fileAt, type InputFile } from '../input/input-file';
import { errorAt } from '../input/messages';

/** The marker file of each kind of PLINK set, and then its genotype files. */
const SETS = [
  ['bim', 'bed', 'fam'],
  ['pvar', 'bed', 'fam'],
  ['map', 'ped'],
  ['pvar', 'pgen', 'psam'],
];
export const FREQUENCY_EXTENSIONS = ['frq', 'afreq'];
const EXTENSION = /\.([a-z]+)(?:\.gz)?$/i;

export function extensionOf(name: string): string {
  return EXTENSION.exec(name)?.[1].toLowerCase() ?? '';
}

function setsWith(extension: string): string[][] {
  return SETS.filter((set) => [...set, ...FREQUENCY_EXTENSIONS].includes(extension));
}

/** The other files of the PLINK set that `path` belongs to, where they lie beside it. */
export function companionsAt(path: string): InputFile[] {
  const [own, stem] = [extensionOf(path), path.replace(EXTENSION, '')];
  const beside = (extension: string) =>
    extension === own
      ? path
      : [`${stem}.${extension}`, `${stem}.${extension}.gz`].find((name) => existsSync(name));
  const sets = setsWith(own).map((set) => set.map(beside));
  const found = sets.filter(([markerFile]) => markerFile !== undefined);
  const set = found.find((paths) => !paths.includes(undefined)) ?? found[0] ?? [];
  const frequencies = set.length > 0 ? FREQUENCY_EXTENSIONS.map(beside) : [];
  return [...set, ...frequencies].flatMap((name) =>
    name === undefined || name === path ? [] : [fileAt(name)],
  );
}

/** Whichever file of a set was named, the one with the positions is read as the library. */
export function leadWithMarkerFile(files: InputFile[]): InputFile[] {
  const own = extensionOf(files[0].name);
  const wanted = setsWith(own)
    .map(([markerFile]) => markerFile)
    .filter((markerFile) => markerFile !== own);
  const lead = files.find(({ name }) => wanted.includes(extensionOf(name)));
  if (lead) return [lead, ...files.filter((file) => file !== lead)];
  if (['ped', 'fam', 'psam', ...FREQUENCY_EXTENSIONS].includes(own)) {
    const cure = `Give it with the .${wanted[0]} file of the same name.`;
    throw errorAt(files[0], null, `a PLINK .${own} has no marker positions. ${cure}`);
  }
  return files;
}
