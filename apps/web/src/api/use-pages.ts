import { computed, reactive, ref, watch } from 'vue';

/** Steps through a connection. It returns to the first page whenever `subject` changes. */
export function usePages(size: number, subject: () => unknown) {
  const cursors = ref<string[]>([]);
  watch(subject, () => (cursors.value = []), { flush: 'sync' });
  return reactive({
    size,
    offset: computed(() => cursors.value.length * size),
    variables: computed(() => ({ first: size, after: cursors.value.at(-1) ?? null })),
    next(endCursor: string | null): void {
      // The same cursor comes again when the button is pressed before the page has arrived.
      if (endCursor && !cursors.value.includes(endCursor)) cursors.value.push(endCursor);
    },
    previous: () => void cursors.value.pop(),
  });
}

export type Pages = ReturnType<typeof usePages>;
