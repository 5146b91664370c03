<script setup lang="ts">
defineProps<{ label: string }>();
</script>

<template>
  <div class="data-table" role="region" :aria-label="label" tabindex="0">
    <table>
      <thead>
        <tr>
          <slot name="head" />
        </tr>
      </thead>
      <tbody>
        <slot />
      </tbody>
    </table>
  </div>
</template>

<style>
.data-table {
  position: relative;
  overflow: auto;
  outline-offset: -2px;

  table {
    width: 100%;
    border-spacing: 0;
  }

  th,
  td {
    padding: var(--space-2) var(--space-3);
    text-align: left;
  }

  tr > :first-child {
    padding-left: var(--space-5);
  }

  tr > :last-child {
    padding-right: var(--space-5);
  }

  th {
    position: sticky;
    top: 0;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
    white-space: nowrap;
  }

  tr + tr td {
    border-top: 1px solid var(--line);
  }

  .number {
    text-align: right;
    white-space: nowrap;
  }

  .name {
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  tr[aria-current='true'] {
    background: var(--accent-wash);
  }
}
</style>
