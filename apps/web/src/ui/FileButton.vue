<script setup lang="ts">
import { useTemplateRef } from 'vue';

defineOptions({ inheritAttrs: false });
defineProps<{ multiple?: boolean }>();
const emit = defineEmits<{ choose: [files: File[]] }>();
const picker = useTemplateRef<HTMLInputElement>('picker');

function take(): void {
  if (!picker.value?.files?.length) return;
  emit('choose', Array.from(picker.value.files));
  // Or choosing the same file again, once mended, would fire no event.
  picker.value.value = '';
}
</script>

<template>
  <button type="button" class="button" v-bind="$attrs" @click="picker?.click()"><slot /></button>
  <input ref="picker" type="file" :multiple="multiple" hidden @change="take" />
</template>
