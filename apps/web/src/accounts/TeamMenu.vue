<script setup lang="ts">
import {
  DropdownMenuItem,
  DropdownMenuItemIndicator,
  DropdownMenuRadioGroup,
  DropdownMenuRadioItem,
  DropdownMenuSeparator,
} from 'reka-ui';
import { useRouter } from 'vue-router';
import AppIcon from '../ui/AppIcon.vue';
import PopupMenu from '../ui/PopupMenu.vue';
import { chooseTeam, useTeam } from './team';

defineProps<{ name: string }>();
const router = useRouter();
const { teams, teamId } = useTeam();

async function switchTo(id: string): Promise<void> {
  await router.push('/');
  chooseTeam(id);
}
</script>

<template>
  <PopupMenu align="start">
    <template #trigger>
      <button class="button quiet" :aria-label="`Team: ${name}`">
        <span class="name">{{ name }}</span><AppIcon name="down" :size="12" />
      </button>
    </template>
    <DropdownMenuRadioGroup :model-value="teamId">
      <DropdownMenuRadioItem
        v-for="team in teams"
        :key="team.id"
        class="menu-item"
        :value="team.id"
        @select="switchTo(team.id)"
      >
        <span class="name">{{ team.name }}</span>
        <DropdownMenuItemIndicator><AppIcon name="check" :size="12" /></DropdownMenuItemIndicator>
      </DropdownMenuRadioItem>
    </DropdownMenuRadioGroup>
    <DropdownMenuSeparator class="separator" />
    <DropdownMenuItem class="menu-item" @select="router.push('/team')"
      >Members and activity</DropdownMenuItem
    >
    <DropdownMenuItem class="menu-item" @select="router.push('/new-team')"
      >New team</DropdownMenuItem
    >
  </PopupMenu>
</template>

<style scoped>
.name {
  max-width: min(20rem, 30vw);
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.separator {
  margin-block: var(--space-1);
  border-top: 1px solid var(--line);
}
</style>
