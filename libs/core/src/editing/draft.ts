import { InputError } from '../input-error';
import { firstAtLeast } from '../util/search';

/** A locked marker is in the panel, and a banned one is not. */
export type MarkerState = 'ABSENT' | 'CHOSEN' | 'LOCKED' | 'BANNED';

export type MarkerChange = { row: number; from: MarkerState; to: MarkerState };

/** A panel as it stands. Each list holds rising rows of the library. */
export interface PanelDraft {
  rows: Uint32Array;
  locked: Uint32Array;
  banned: Uint32Array;
}

export const isInPanel = (state: MarkerState) => state === 'CHOSEN' || state === 'LOCKED';

export const holds = (rows: ArrayLike<number>, row: number) =>
  rows[firstAtLeast(rows, row)] === row;

export function markerState({ rows, locked, banned }: PanelDraft, row: number): MarkerState {
  if (holds(rows, row)) return holds(locked, row) ? 'LOCKED' : 'CHOSEN';
  return holds(banned, row) ? 'BANNED' : 'ABSENT';
}

/** Sets each marker to its change's `to`, whatever it was. */
export function applyChanges(draft: PanelDraft, changes: readonly MarkerChange[]): PanelDraft {
  function changed(list: Uint32Array, belongs: (state: MarkerState) => boolean): Uint32Array {
    const moves = changes.filter(({ row, to }) => belongs(to) !== holds(list, row));
    if (moves.length === 0) return list;
    const result = new Uint32Array(list.length + moves.length);
    let [read, written] = [0, 0];
    for (const { row, to } of moves.sort((first, second) => first.row - second.row)) {
      while (list[read] < row) result[written++] = list[read++];
      if (belongs(to)) result[written++] = row;
      else read++;
    }
    result.set(list.subarray(read), written);
    return result.subarray(0, written + list.length - read);
  }
  return {
    rows: changed(draft.rows, isInPanel),
    locked: changed(draft.locked, (state) => state === 'LOCKED'),
    banned: changed(draft.banned, (state) => state === 'BANNED'),
  };
}

export function reverseChanges(changes: readonly MarkerChange[]): MarkerChange[] {
  return changes.map(({ row, from, to }) => ({ row, from: to, to: from }));
}

/** What changes made one after another come to, by rising row. */
export function netChanges(changes: readonly MarkerChange[]): MarkerChange[] {
  const net = new Map<number, MarkerChange>();
  for (const change of changes) {
    net.set(change.row, { ...change, from: net.get(change.row)?.from ?? change.from });
  }
  return [...net.values()]
    .filter(({ from, to }) => from !== to)
    .sort((first, second) => first.row - second.row);
}

const MOVES = {
  ADD: { from: ['ABSENT'], to: 'CHOSEN', done: 'added' },
  REMOVE: { from: ['CHOSEN'], to: 'ABSENT', done: 'removed' },
  LOCK: { from: ['CHOSEN'], to: 'LOCKED', done: 'locked' },
  UNLOCK: { from: ['LOCKED'], to: 'CHOSEN', done: 'unlocked' },
  BAN: { from: ['ABSENT', 'CHOSEN'], to: 'BANNED', done: 'banned' },
  UNBAN: { from: ['BANNED'], to: 'ABSENT', done: 'unbanned' },
} satisfies Record<string, { from: MarkerState[]; to: MarkerState; done: string }>;

export type MarkerEdit =
  { kind: keyof typeof MOVES; row: number } | { kind: 'SWAP'; row: number; standIn: number };

const STATE_WORDS: Record<MarkerState, string> = {
  ABSENT: 'not in the panel',
  CHOSEN: 'in the panel, and not locked',
  LOCKED: 'locked',
  BANNED: 'banned',
};

type Namer = (row: number) => string;

/** Throws an InputError where a marker's state does not allow the edit. */
export function changesOfEdit(draft: PanelDraft, edit: MarkerEdit, nameOf: Namer): MarkerChange[] {
  if (edit.kind === 'SWAP') {
    return [
      ...changesOfEdit(draft, { kind: 'REMOVE', row: edit.row }, nameOf),
      ...changesOfEdit(draft, { kind: 'ADD', row: edit.standIn }, nameOf),
    ];
  }
  const { row } = edit;
  const { from: allowed, to, done } = MOVES[edit.kind];
  const from = markerState(draft, row);
  if (allowed.some((state) => state === from)) return [{ row, from, to }];
  throw new InputError(`${nameOf(row)} cannot be ${done}: it is ${STATE_WORDS[from]}.`);
}

/** A phrase to follow a person's name, such as "locked rs123". */
export function describeEdit(edit: MarkerEdit, nameOf: Namer): string {
  if (edit.kind === 'SWAP') return `swapped ${nameOf(edit.row)} for ${nameOf(edit.standIn)}`;
  return `${MOVES[edit.kind].done} ${nameOf(edit.row)}`;
}
