<script setup lang="ts">
import { UpdateRunMutation, type RunDetails } from '@snpfront/api-client';
import { ref } from 'vue';
import TextField from '../../accounts/TextField.vue';
import { unlessFault } from '../../accounts/unless-fault';
import { mutate, useAction } from '../../api/use-action';
import RunForm from './RunForm.vue';

const { run } = defineProps<{ run: RunDetails }>();
const emit = defineEmits<{ saved: [] }>();

const name = ref(run.name);
const tagText = ref(run.tags.join(', '));
const save = useAction(async () => {
  const input = { id: run.id, name: name.value };
  // A tag given through the API may hold a comma, and must survive a renaming.
  const isUnchanged = tagText.value === run.tags.join(', ');
  const tags = isUnchanged ? null : tagText.value.split(',').filter((tag) => tag.trim() !== '');
  unlessFault((await mutate(UpdateRunMutation, { input: { ...input, tags } })).updateRun);
  emit('saved');
});
</script>

<template>
  <RunForm title="Rename or tag" verb="Save" :action="save">
    <TextField v-model="name" label="Name" required />
    <TextField v-model="tagText" label="Tags" help="With commas between them." />
  </RunForm>
</template>
