<script setup lang="ts">
import type { DownloadFields } from '@snpfront/api-client';
import { MOST_FLANK_LENGTH } from '@snpfront/core';
import { computed, ref } from 'vue';
import AppIcon from '../../ui/AppIcon.vue';
import FormField from '../../ui/FormField.vue';
import PageCard from '../../ui/PageCard.vue';

const { downloads } = defineProps<{ downloads: DownloadFields[]; libraryId: string }>();
const flankLength = ref('');
const sheets = computed(() => downloads.filter(({ kind }) => kind === 'order'));
const obstacle = computed(() => sheets.value.at(0)?.obstacle);
const error = computed(() =>
  /^([1-9]\d*)?$/.test(flankLength.value) && Number(flankLength.value) <= MOST_FLANK_LENGTH
    ? ''
    : `Enter a whole number from 1 to ${MOST_FLANK_LENGTH}.`,
);
</script>

<template>
  <PageCard title="Order sheet">
    <p v-if="obstacle" class="muted">
      {{ obstacle }} <RouterLink :to="`/libraries/${libraryId}`">Add to the library</RouterLink>
    </p>
    <template v-else>
      <FormField v-slot="{ control }" label="Flank length" :error="error">
        <input
          v-model.trim="flankLength"
          v-bind="control"
          class="input"
          inputmode="numeric"
          autocomplete="off"
          placeholder="As is usual for the layout"
        />
      </FormField>
      <div v-if="!error" class="stack sheets">
        <a
          v-for="{ format, label, url } in sheets"
          :key="format"
          class="button"
          :href="`${url}&flankLength=${flankLength}`"
          download
          ><AppIcon name="download" />{{ label }}</a
        >
      </div>
      <p class="small muted">
        Read its Flags column, then delete it. The layouts were not checked against the vendors’
        current templates.
      </p>
    </template>
  </PageCard>
</template>

<style scoped>
.sheets {
  gap: var(--space-2);
}
</style>
