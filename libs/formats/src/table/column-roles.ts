import { LineFault, listNames, quoted } from '../input/messages';
import {
  COLUMN_ROLES,
  columnsChosen,
  columnsNamedFor,
  type ColumnChoices,
  type ColumnRole,
} from './column-names';

export type Columns = Partial<Record<ColumnRole, number>>;
export type Candidates = (role: ColumnRole) => number[];

/** Only labels, so the first of several will do. */
const LABELS: ColumnRole[] = ['id', 'alleles', 'ref', 'alt', 'flanks'];

function choiceOf(names: string[], column: number): string {
  const name = names[column];
  const isPlain = /^[\w.]+$/.test(name) && names.indexOf(name) === names.lastIndexOf(name);
  return isPlain ? name : String(column + 1);
}

export function candidatesByName(names: string[]): Candidates {
  return (role) => {
    const columns = columnsNamedFor(role, names);
    return role === 'id' && columns.length === 0 && names[0] === '' ? [0] : columns;
  };
}

/** The columns that could have each role: the user's choice, else those that no other role took. */
export function matchRoles(
  names: string[],
  candidates: Candidates,
  choices: ColumnChoices,
): Record<ColumnRole, number[]> {
  const taken = new Set<number>();
  const isOpen = (role: ColumnRole) => choices[role] === undefined;
  const chosenFirst = COLUMN_ROLES.toSorted((first, second) => +isOpen(first) - +isOpen(second));
  const matches = chosenFirst.map((role) => {
    const choice = choices[role];
    const found =
      choice === undefined
        ? candidates(role).filter((column) => !taken.has(column))
        : columnsChosen(choice, names);
    taken.add(found[0]);
    return [role, LABELS.includes(role) ? found.slice(0, 1) : found];
  });
  return Object.fromEntries(matches) as Record<ColumnRole, number[]>;
}

/** Gives each role its column: the user's choice, else the only candidate, and never a guess. */
export function assignRoles(
  names: string[],
  candidates: Candidates,
  choices: ColumnChoices,
  needed: readonly ColumnRole[],
): Columns {
  const matches = matchRoles(names, candidates, choices);
  const columns: Columns = {};
  const doubts: string[] = [];
  const suggested: ColumnChoices = {};
  for (const role of COLUMN_ROLES) {
    const [choice, found] = [choices[role], matches[role]];
    if (choice !== undefined && choice !== 'none' && found.length === 0) {
      throw new LineFault(
        `no column is called ${quoted(choice)}. Choose the ${role} from ${listNames(names)}.`,
      );
    }
    if (found.length > 1) {
      doubts.push(`the ${role} could be any of ${listNames(found.map((at) => names[at]))}`);
      suggested[role] = choiceOf(names, found[0]);
    }
    if (found.length > 0) columns[role] = found[0];
  }
  if (doubts.length > 0) {
    const cure = 'Choose the column to read, or delete the others.';
    throw new LineFault(`${doubts.join(', and ')}. ${cure}`, { columns: suggested });
  }
  for (const role of needed) {
    if (columns[role] !== undefined) continue;
    throw new LineFault(
      `no column is the ${role}; the columns are ${listNames(names)}. Call one "${role}", or choose it by its name or number.`,
      { columns: { [role]: 'NAME' } },
    );
  }
  return columns;
}
