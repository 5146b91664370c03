<script setup lang="ts">
import type { Role } from '@snpfront/api-client';
import { ROLE_NAMES } from './team';

const role = defineModel<Role>({ required: true });
</script>

<template>
  <select v-model="role" class="input">
    <option v-for="(name, value) in ROLE_NAMES" :key="value" :value="value">{{ name }}</option>
  </select>
</template>
