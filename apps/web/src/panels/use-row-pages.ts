import { computed, reactive, ref } from 'vue';

/** Pages through a list that the browser holds, in the shape that PageStepper takes. */
export function useRowPages(size: number, count: () => number) {
  const asked = ref(0);
  const page = computed(() => Math.max(0, Math.min(asked.value, Math.ceil(count() / size) - 1)));
  return {
    pages: reactive({
      size,
      offset: computed(() => page.value * size),
      next: () => void (asked.value = page.value + 1),
      previous: () => void (asked.value = page.value - 1),
    }),
    connection: computed(() => ({ totalCount: count(), pageInfo: { endCursor: null } })),
    showIndex: (index: number) => (asked.value = Math.floor(index / size)),
  };
}
