<script setup lang="ts">
import type { PreviewFields } from '@snpfront/api-client';
import { computed } from 'vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { offersOf, type Choices } from './choices';

const props = defineProps<{ message: string; suggestion: unknown; preview?: PreviewFields }>();
defineEmits<{ accept: [change: Choices] }>();
const offers = computed(() => offersOf((props.suggestion ?? {}) as Choices, props.preview));
</script>

<template>
  <NoticeBox :tone="suggestion ? 'warning' : 'danger'">
    <p>{{ message }}</p>
    <div v-if="offers.length" class="row">
      <button
        v-for="({ label, change }, i) in offers"
        :key="i"
        type="button"
        class="button compact"
        @click="$emit('accept', change)"
      >
        {{ label }}
      </button>
    </div>
  </NoticeBox>
</template>

<style scoped>
.row {
  margin-top: var(--space-2);
}

button {
  white-space: normal;
}
</style>
