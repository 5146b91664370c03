<script setup lang="ts">
import EmptyState from '../ui/EmptyState.vue';

const { noun = 'page' } = defineProps<{ noun?: string }>();
</script>

<template>
  <EmptyState icon="alert" :title="`There is no such ${noun}`">
    The address may be mistyped, or it leads to something that was deleted or belongs to another
    team.
    <template #actions><RouterLink class="button" to="/">Go to the libraries</RouterLink></template>
  </EmptyState>
</template>
