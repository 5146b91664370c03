import type { InputFile } from '../input/input-file';
import type { StreamOptions } from '../input/limits';
import { LineFault, quoted } from '../input/messages';
import { readRows } from './list-rows';

const SAMPLE_COLUMN = /^#?(iid|id|sample|individual|accession|taxa|name)([\s_.-]?(id|name))?$/i;
const POPULATION_COLUMN =
  /^(pop|population|group|breed|cluster|ancestry)([\s_.-]?(id|name|code))?$/i;

/** The `populations` setting: a sample and its population, or the columns that a header names so. */
export function readSampleSheet(
  file: InputFile,
  options: StreamOptions = {},
): Promise<{ sample: string; population: string }[]> {
  let columns: number[] | null = null;
  return readRows(file, options, (cells, isFirst, text) => {
    const named = [SAMPLE_COLUMN, POPULATION_COLUMN].map((name) =>
      cells.findIndex((cell) => name.test(cell)),
    );
    if (isFirst && !named.includes(-1)) {
      columns = named;
      return null;
    }
    if (!columns && cells.length > 2) {
      throw new LineFault(
        `the row has ${cells.length} columns. Give only a sample and its population, or name those two columns "sample" and "population" in a header.`,
      );
    }
    const [sample = '', population = ''] = columns?.map((column) => cells[column]) ?? cells;
    if (sample !== '' && population !== '') return { sample, population };
    throw new LineFault(
      `${quoted(text)} lacks a sample or its population. Give both, or delete the row.`,
    );
  });
}
