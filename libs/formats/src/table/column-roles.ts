import { LineFault, quoted } from '../input/messages';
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
const LABELS: ColumnRole[] = ['id', 'alleles', 'ref', 'alt'];

export function listNames(names: string[]): string {
  return names.slice(0, 40).map(quoted).join(', ') + (names.length > 40 ? ', …' : '');
}

function columnFlag(role: ColumnRole, names: string[], column: number): string {
  const name = names[column];
  const isPlain = /^[\w.]+$/.test(name) && names.indexOf(name) === names.lastIndexOf(name);
  return `--column ${role}=${isPlain ? name : column + 1}`;
}

export function candidatesByName(names: string[]): Candidates {
  return (role) => {
    const columns = columnsNamedFor(role, names);
    return role === 'id' && columns.length === 0 && names[0] === '' ? [0] : columns;
  };
}

/** Gives each role its column: the user's choice, else the only candidate, and never a guess. */
export function assignRoles(
  names: string[],
  candidates: Candidates,
  choices: ColumnChoices,
): Columns {
  const columns: Columns = {};
  const doubts: string[] = [];
  const flags: string[] = [];
  const isOpen = (role: ColumnRole) => choices[role] === undefined;
  const chosenFirst = COLUMN_ROLES.toSorted((first, second) => +isOpen(first) - +isOpen(second));
  for (const role of chosenFirst) {
    const choice = choices[role];
    const found =
      choice === undefined
        ? candidates(role).filter((column) => !Object.values(columns).includes(column))
        : columnsChosen(choice, names);
    if (choice !== undefined && choice !== 'none' && found.length === 0) {
      throw new LineFault(
        `no column is called ${quoted(choice)}. Choose the ${role} from ${listNames(names)}.`,
      );
    }
    if (found.length > 1 && !LABELS.includes(role)) {
      doubts.push(`the ${role} could be any of ${listNames(found.map((at) => names[at]))}`);
      flags.push(columnFlag(role, names, found[0]));
    }
    if (found.length > 0) columns[role] = found[0];
  }
  if (doubts.length > 0) {
    throw new LineFault(
      `${doubts.join(', and ')}. Choose, as in ${flags.join(' ')}, or delete the other columns.`,
    );
  }
  for (const role of ['contig', 'position'] as const) {
    if (columns[role] !== undefined) continue;
    throw new LineFault(
      `no column is the ${role}; the columns are ${listNames(names)}. Call one "${role}", or choose it with --column ${role}=NAME.`,
    );
  }
  return columns;
}
