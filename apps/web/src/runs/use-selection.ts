import type { RunDetails, SolutionFields } from '@snpfront/api-client';
import { computed, type Ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { Mark, MarkKind } from './front/marks';
import { objectivesOf } from './front/objectives';

/** A finished run's solutions, and which one is selected. The address holds the selection. */
export function useSelection(run: Readonly<Ref<RunDetails | null>>) {
  const [route, router] = [useRoute(), useRouter()];

  /** The front, the requested solutions and the heuristic's, in the order of the chart. */
  const solutions = computed(() => {
    if (!run.value) return [];
    const { front, requestedSolutions, chosenSolution, settings } = run.value;
    // The heuristic solver's front is that solution already.
    const heuristic = settings.solver === 'heuristic' ? null : run.value.heuristic;
    const all = [heuristic, chosenSolution, ...requestedSolutions, ...front].filter(
      (found) => found !== null,
    );
    const { across } = objectivesOf(all);
    return [...new Map(all.map((solution) => [solution.id, solution])).values()].sort(
      (first, second) => across.of(first) - across.of(second),
    );
  });
  const withId = (id: unknown) => solutions.value.find((solution) => solution.id === id);
  const selected = computed(() => withId(route.query.solution ?? run.value?.chosenSolution?.id));

  /** The same objects as in `solutions`, so that a clicked point can be told by identity. */
  const front = computed(() => {
    const ids = new Set(run.value?.front.map(({ id }) => id));
    return solutions.value.filter(({ id }) => ids.has(id));
  });

  const marks = computed(() => {
    const hasTarget = (run.value?.settings.markers ?? run.value?.settings.budget) != null;
    const marked: [MarkKind, SolutionFields | undefined][] = [
      ['panel', hasTarget ? withId(run.value?.chosenSolution?.id) : undefined],
      ['knee', withId(run.value?.knee?.id)],
      ['heuristic', withId(run.value?.heuristic?.id)],
      ['selected', selected.value],
    ];
    return marked.flatMap(([kind, point]): Mark[] => (point ? [{ kind, point }] : []));
  });

  function select(id: string): void {
    void router.replace({ query: { ...route.query, solution: id } });
  }
  return { solutions, front, selected, marks, select };
}
