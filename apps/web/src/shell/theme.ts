import { computed, ref, watchEffect } from 'vue';

export const THEMES = { system: 'System', light: 'Light', dark: 'Dark' } as const;
const STORAGE_KEY = 'snpfront-theme';

const stored = localStorage.getItem(STORAGE_KEY);
export const theme = ref<keyof typeof THEMES>(
  stored === 'light' || stored === 'dark' ? stored : 'system',
);

const darkQuery = matchMedia('(prefers-color-scheme: dark)');
const systemIsDark = ref(darkQuery.matches);
darkQuery.addEventListener('change', () => (systemIsDark.value = darkQuery.matches));

/** CSS follows the theme by itself; canvases watch this to repaint. */
export const isDark = computed(() =>
  theme.value === 'system' ? systemIsDark.value : theme.value === 'dark',
);

watchEffect(
  () => {
    document.documentElement.dataset.theme = theme.value;
    localStorage.setItem(STORAGE_KEY, theme.value);
  },
  { flush: 'sync' },
);
