<script setup lang="ts">
defineProps<{ name: string }>();
</script>

<template>
  <span class="chip small"
    ><strong>{{ name }}</strong> <slot
  /></span>
</template>

<style scoped>
.chip {
  display: inline-block;
  max-width: 18rem;
  padding: 0 var(--space-2);
  overflow: hidden;
  border-radius: 1rem;
  background: var(--good-wash);
  color: var(--good);
  text-overflow: ellipsis;
  white-space: nowrap;
  vertical-align: middle;
}

.chip::before {
  content: '';
  display: inline-block;
  width: 0.4rem;
  height: 0.4rem;
  margin-right: 0.35rem;
  border-radius: 50%;
  background: currentcolor;
  vertical-align: 0.08em;
}
</style>
