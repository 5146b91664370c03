<script setup lang="ts">
import { computed } from 'vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { describeSuggestion, type Choices } from './choices';

const { suggestion } = defineProps<{ message: string; suggestion: unknown }>();
defineEmits<{ accept: [change: Choices] }>();
const change = computed(() => (suggestion ?? {}) as Choices);
const offer = computed(() => describeSuggestion(change.value));
</script>

<template>
  <NoticeBox :tone="suggestion ? 'warning' : 'danger'">
    <p>{{ message }}</p>
    <button v-if="offer" type="button" class="button compact" @click="$emit('accept', change)">
      {{ offer }}
    </button>
  </NoticeBox>
</template>

<style scoped>
button {
  margin-top: var(--space-2);
  white-space: normal;
}
</style>
