import type { Objectives } from '../front/pareto';
import type { Problem, Selection } from '../problem/problem';
import type { PanelTarget, Score } from '../results';
import type { ResolvedSettings } from '../settings/settings';
import type { Solver } from '../solvers/solver';
import type { TaskRunner } from '../tasks';

/** What a solver needs to know of a way to judge panels. */
export interface Model {
  /** Throws a SettingError for settings that the model cannot take. */
  check?(settings: ResolvedSettings): void;
  /** The widest gap that the model itself allows. Spans are split where candidates lie wider apart. */
  gapLimit?(settings: ResolvedSettings): number;
  /** Does on threads, before a search, what the first score would otherwise do by itself. */
  prepare?(problem: Problem, runTask: TaskRunner): Promise<void>;
  /** Exact. */
  score(problem: Problem, selection: Selection): Score;
  /** A quicker `score` for a search, which may look at only one base in `samplingDistance`. */
  searchScorer?(problem: Problem, samplingDistance: number): (selection: Selection) => Score;
  /**
   * Quicker objectives for enumeration, of the first `length` markers. Calls come depth first: the
   * last call with one marker fewer had the same markers before this one.
   */
  enumerationScorer?(problem: Problem): (markers: Selection, length: number) => Objectives;
  /** The corners between which hypervolume is measured. */
  objectiveBox(problem: Problem): { ideal: Objectives; worst: Objectives };
  /** Changes a selection that keeps the rules as little as will meet the target; null if it cannot. */
  fit(problem: Problem, selection: Selection, target: PanelTarget): Selection | null;
  /** The solver that knows this model's structure. */
  auto: Solver;
}
