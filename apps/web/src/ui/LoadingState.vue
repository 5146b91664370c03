<template>
  <div class="loading stack" role="status">
    <span class="visually-hidden">Loading</span>
    <div v-for="width in ['35%', '90%', '75%', '82%']" :key="width" :style="{ width }" />
  </div>
</template>

<style scoped>
.loading {
  padding: var(--space-5);
}

.loading div {
  height: 1.125rem;
  border-radius: var(--radius);
  background: var(--line);
  animation: pulse 0.9s ease-in-out infinite alternate;
}

@keyframes pulse {
  from {
    opacity: 0.15;
  }
}
</style>
