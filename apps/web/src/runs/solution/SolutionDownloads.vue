<script setup lang="ts">
import type { DownloadFields } from '@snpfront/api-client';
import { DropdownMenuItem } from 'reka-ui';
import { computed } from 'vue';
import AppIcon from '../../ui/AppIcon.vue';
import PopupMenu from '../../ui/PopupMenu.vue';

const { downloads } = defineProps<{ downloads: DownloadFields[] }>();
const csv = computed(() => downloads.find(({ format }) => format === 'csv'));
const others = computed(() =>
  downloads.filter(
    ({ format, kind, obstacle }) => format !== 'csv' && kind !== 'order' && !obstacle,
  ),
);
</script>

<template>
  <div class="row">
    <a v-if="csv" class="button primary" :href="csv.url" download
      ><AppIcon name="download" />Download CSV</a
    >
    <PopupMenu>
      <template #trigger>
        <button class="button">Other formats<AppIcon name="down" :size="12" /></button>
      </template>
      <DropdownMenuItem v-for="{ format, label, url } in others" :key="format" as-child>
        <a class="menu-item" :href="url" download>{{ label }}</a>
      </DropdownMenuItem>
    </PopupMenu>
  </div>
</template>

<style scoped>
.primary {
  flex: 1;
}
</style>
