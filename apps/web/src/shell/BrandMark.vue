<template>
  <span class="brand"><img src="/favicon.svg" alt="" width="24" height="24" />snpfront</span>
</template>

<style scoped>
.brand {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  color: var(--text);
  font-size: var(--text-large);
  font-weight: 600;
  letter-spacing: -0.01em;
}
</style>
