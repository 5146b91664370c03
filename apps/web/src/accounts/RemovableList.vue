<script setup lang="ts">
defineProps<{ items: { id: string; name: string; note?: string }[]; verb: string }>();
defineEmits<{ remove: [id: string] }>();
</script>

<template>
  <ul v-if="items.length > 0">
    <li v-for="{ id, name, note } in items" :key="id">
      <div>
        <p>{{ name }}</p>
        <p v-if="note" class="small muted">{{ note }}</p>
      </div>
      <button
        v-if="verb"
        type="button"
        class="button compact"
        :aria-label="`${verb}: ${name}`"
        @click="$emit('remove', id)"
      >
        {{ verb }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  padding: 0;
}

li {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: var(--space-3);
  padding-block: var(--space-2);
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}

li:last-child {
  padding-bottom: 0;
}
</style>
