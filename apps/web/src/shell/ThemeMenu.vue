<script setup lang="ts">
import { DropdownMenuItemIndicator, DropdownMenuRadioGroup, DropdownMenuRadioItem } from 'reka-ui';
import AppIcon from '../ui/AppIcon.vue';
import PopupMenu from '../ui/PopupMenu.vue';
import { theme, THEMES } from './theme';
</script>

<template>
  <PopupMenu>
    <template #trigger>
      <button class="button quiet" aria-label="Theme"><AppIcon name="contrast" /></button>
    </template>
    <DropdownMenuRadioGroup v-model="theme">
      <DropdownMenuRadioItem
        v-for="(label, name) in THEMES"
        :key="name"
        :value="name"
        class="menu-item"
      >
        {{ label }}
        <DropdownMenuItemIndicator class="row"><AppIcon name="check" /></DropdownMenuItemIndicator>
      </DropdownMenuRadioItem>
    </DropdownMenuRadioGroup>
  </PopupMenu>
</template>
