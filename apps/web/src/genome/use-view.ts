import { InputError } from '@snpfront/core';
import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { Genome, Stretch } from './genome';
import { confined, findStretch, formatStretch } from './location';

/** Browsers limit how often a page may change its address. */
const SETTLE_MS = 250;

/** For text that nobody is there to mend: what cannot be shown is passed over. */
export function stretchIfAny(genome: Genome, text: unknown): Stretch | null {
  try {
    return typeof text === 'string' ? findStretch(genome, text) : null;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The stretch in view. The address holds it as `at`, unless it is `home`. */
export function useView(genome: Genome, home: () => Stretch) {
  const [route, router] = [useRoute(), useRouter()];
  const moved = shallowRef<Stretch | null>(null);
  const view = computed(() => confined(genome, moved.value ?? home()));
  let written: string | null | undefined = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  watch(
    () => route.query.at,
    (at) => {
      if (at !== written) moved.value = stretchIfAny(genome, at);
      written = null;
    },
    { immediate: true },
  );

  function writeAddress(): void {
    const at = moved.value ? formatStretch(genome, view.value) : undefined;
    if (at === route.query.at) return;
    written = at;
    void router.replace({ query: { ...route.query, at } });
  }

  /** Null goes home. */
  function show(stretch: Stretch | null): void {
    moved.value = stretch;
    clearTimeout(timer);
    timer = setTimeout(writeAddress, SETTLE_MS);
  }
  onScopeDispose(() => clearTimeout(timer));

  /** By a share of the view's width. */
  function pan(share: number): void {
    const { start, end } = view.value;
    show({ start: start + share * (end - start), end: end + share * (end - start) });
  }

  /** What lies `anchor` of the way across stays where it is. */
  function zoom(factor: number, anchor = 0.5): void {
    const { start, end } = view.value;
    const scaled = confined(genome, { start: 0, end: (end - start) * factor });
    const width = scaled.end - scaled.start;
    const left = start + anchor * (end - start - width);
    show({ start: left, end: left + width });
  }
  return { view, show, pan, zoom };
}
