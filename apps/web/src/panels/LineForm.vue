<script setup lang="ts">
import { ref } from 'vue';

/** One line of text and its button. `send` says whether the text was taken; if not, it stays. */
const { send } = defineProps<{
  label: string;
  verb: string;
  send: (text: string) => Promise<boolean>;
}>();
const text = ref('');
const isBusy = ref(false);

async function submit(): Promise<void> {
  if (isBusy.value) return;
  isBusy.value = true;
  if (await send(text.value)) text.value = '';
  isBusy.value = false;
}
</script>

<template>
  <form class="row" @submit.prevent="submit">
    <input
      v-model="text"
      class="input"
      :aria-label="label"
      :placeholder="label"
      :readonly="isBusy"
      required
    />
    <button class="button">{{ verb }}</button>
  </form>
</template>

<style scoped>
form {
  flex-wrap: nowrap;
}
</style>
