/** The form under which `chr1`, `Chr1` and `1` are one contig. */
export function contigKey(name: string): string {
  const bare = name.replace(/^chr(?=.)/i, '').toUpperCase();
  return bare === 'M' ? 'MT' : bare;
}

const RUNS = /\d+|\D+/g;

function compareRuns(first: string, second: string): number {
  const [firstIsNumber, secondIsNumber] = [/^\d/.test(first), /^\d/.test(second)];
  if (firstIsNumber && secondIsNumber) return Number(first) - Number(second);
  if (firstIsNumber !== secondIsNumber) return firstIsNumber ? -1 : 1;
  return first < second ? -1 : first > second ? 1 : 0;
}

/** Natural order (`2` before `10`). Not Intl.Collator: row numbers must not depend on the locale. */
export function sortContigNames(names: readonly string[]): string[] {
  const keyed = names.map((name) => ({ name, runs: contigKey(name).match(RUNS) ?? [] }));
  keyed.sort((first, second) => {
    for (let i = 0; i < Math.min(first.runs.length, second.runs.length); i++) {
      const order = compareRuns(first.runs[i], second.runs[i]);
      if (order !== 0) return order;
    }
    return first.runs.length - second.runs.length || (first.name < second.name ? -1 : 1);
  });
  return keyed.map(({ name }) => name);
}
