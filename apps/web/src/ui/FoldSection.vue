<script setup lang="ts">
import { CollapsibleContent, CollapsibleRoot, CollapsibleTrigger } from 'reka-ui';
import AppIcon from './AppIcon.vue';

defineProps<{ title: string }>();
const open = defineModel<boolean>('open', { default: false });
</script>

<template>
  <CollapsibleRoot v-model:open="open" class="fold">
    <CollapsibleTrigger class="trigger">
      <AppIcon :name="open ? 'down' : 'right'" class="muted" />
      <strong>{{ title }}</strong>
      <slot name="summary" />
    </CollapsibleTrigger>
    <CollapsibleContent>
      <div class="content"><slot /></div>
    </CollapsibleContent>
  </CollapsibleRoot>
</template>

<style scoped>
.fold {
  border-top: 1px solid var(--line);
}

.trigger {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  width: 100%;
  padding: var(--space-3) var(--space-5);
  border: 0;
  background: none;
  text-align: left;
  white-space: nowrap;
  outline-offset: -2px;
  cursor: pointer;
}

.trigger:hover {
  background: var(--surface-sunken);
}

.content {
  padding: var(--space-2) var(--space-5) var(--space-5);
}
</style>
