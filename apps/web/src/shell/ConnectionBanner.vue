<script setup lang="ts">
import { isOffline } from '../api/client';
import { unloadedPath } from '../router';
import NoticeBox from '../ui/NoticeBox.vue';
</script>

<template>
  <NoticeBox v-if="isOffline" class="banner" tone="warning" title="Connection lost">
    Trying again. This page will catch up by itself.
  </NoticeBox>
  <NoticeBox
    v-else-if="unloadedPath"
    class="banner"
    tone="warning"
    title="That page could not be opened"
  >
    <a :href="unloadedPath">Load it afresh</a>
  </NoticeBox>
</template>

<style scoped>
/* Floats, so that it never shifts what one is reading. */
.banner {
  position: fixed;
  bottom: var(--space-5);
  left: 50%;
  z-index: 20;
  border: 1px solid var(--warning);
  box-shadow: var(--shadow);
  translate: -50%;
}
</style>
