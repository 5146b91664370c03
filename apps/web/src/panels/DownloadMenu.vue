<script setup lang="ts">
import type { PanelSnapshot } from '@snpfront/api-client';
import { DropdownMenuItem } from 'reka-ui';
import { computed } from 'vue';
import PopupMenu from '../ui/PopupMenu.vue';

/** The slot holds the button. Without a version, the draft is downloaded. */
const { downloads, version = undefined } = defineProps<{
  downloads: PanelSnapshot['downloads'];
  version?: number;
}>();
const possible = computed(() => downloads.filter(({ obstacle }) => !obstacle));
const obstacle = computed(() => downloads.find((download) => download.obstacle)?.obstacle);
</script>

<template>
  <PopupMenu>
    <template #trigger><slot /></template>
    <DropdownMenuItem v-for="{ format, label, url } in possible" :key="format" as-child>
      <a class="menu-item" :href="version ? `${url}&version=${version}` : url" download>{{
        label
      }}</a>
    </DropdownMenuItem>
    <p v-if="obstacle" class="menu-note small muted">{{ obstacle }}</p>
  </PopupMenu>
</template>
