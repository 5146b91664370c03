import { kinds } from './field-kinds';

export const SOLVER_FIELDS = {
  solver: {
    ...kinds.choice(['auto', 'spea2', 'heuristic', 'exhaustive']),
    default: 'auto',
    group: 'solver',
    label: 'Solver',
    help: "auto is fast and proves how good each solution is. The other three are the paper's: its evolutionary search, its one-solution heuristic, and enumeration for tiny libraries.",
  },
  seed: {
    ...kinds.integer(0),
    default: 1,
    group: 'solver',
    label: 'Seed',
    help: 'The same library, settings and seed give the same front.',
  },
  frontPoints: {
    ...kinds.integer(2, 2000),
    default: 100,
    group: 'solver',
    solvers: ['auto'],
    label: 'Front points',
    help: 'The front has at least this many solutions, where that many exist.',
  },
  qualityClasses: {
    ...kinds.integer(1, 100),
    default: 3,
    group: 'solver',
    label: 'Quality classes',
    help: 'The heuristic sorts markers into this many classes of quality, and uses the best class first.',
  },
} as const;
