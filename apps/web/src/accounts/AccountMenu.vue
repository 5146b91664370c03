<script setup lang="ts">
import { DropdownMenuItem, DropdownMenuLabel } from 'reka-ui';
import { post } from '../api/http';
import { useAction } from '../api/use-action';
import AppIcon from '../ui/AppIcon.vue';
import PopupMenu from '../ui/PopupMenu.vue';
import type { Viewer } from './team';

defineProps<{ user: Viewer['user'] }>();

const signOut = useAction(async () => {
  await post('/api/auth/sign-out', {});
  location.assign('/');
});
</script>

<template>
  <PopupMenu>
    <template #trigger>
      <button class="button quiet" :aria-label="`Account: ${user.name}`">
        <span class="name">{{ user.name }}</span><AppIcon name="down" :size="12" />
      </button>
    </template>
    <DropdownMenuLabel class="menu-note small muted">{{ user.email }}</DropdownMenuLabel>
    <DropdownMenuItem class="menu-item" @select="$router.push('/tokens')"
      >API tokens</DropdownMenuItem
    >
    <DropdownMenuItem class="menu-item" @select="$router.push('/password')"
      >Change password</DropdownMenuItem
    >
    <DropdownMenuItem class="menu-item" @select.prevent="signOut.run()">Sign out</DropdownMenuItem>
    <p v-if="signOut.error" class="menu-note small" role="alert">{{ signOut.error }}</p>
  </PopupMenu>
</template>

<style scoped>
.name {
  max-width: 12rem;
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
