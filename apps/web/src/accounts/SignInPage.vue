<script setup lang="ts">
import { computed, reactive, watchEffect } from 'vue';
import { post } from '../api/http';
import { useAction } from '../api/use-action';
import FormField from '../ui/FormField.vue';
import NoticeBox from '../ui/NoticeBox.vue';

const SHORTEST_PASSWORD = 8;

const { isFirstAccount } = defineProps<{ isFirstAccount: boolean }>();
const account = reactive({ name: '', email: '', password: '' });
const title = computed(() => (isFirstAccount ? 'Create the first account' : 'Sign in'));
watchEffect(() => (document.title = `${title.value} · snpfront`));

const submit = useAction(async () => {
  const { email, password } = account;
  await (isFirstAccount
    ? post('/api/auth/sign-up/email', account)
    : post('/api/auth/sign-in/email', { email, password }));
  // The socket carries the cookies that it was opened with, so start afresh at the same address.
  location.reload();
});
</script>

<template>
  <form class="stack" @submit.prevent="submit.run()">
    <h1>{{ title }}</h1>
    <p class="muted">
      {{
        isFirstAccount
          ? 'This server is new. Its first account owns the first team, where an example library is waiting.'
          : 'Choose the markers for your next genotyping panel.'
      }}
    </p>
    <FormField v-if="isFirstAccount" v-slot="{ control }" label="Name">
      <input
        v-model.trim="account.name"
        v-bind="control"
        class="input"
        autocomplete="name"
        required
      />
    </FormField>
    <FormField v-slot="{ control }" label="Email">
      <input
        v-model.trim="account.email"
        v-bind="control"
        class="input"
        type="email"
        autocomplete="username"
        required
      />
    </FormField>
    <FormField
      v-slot="{ control }"
      label="Password"
      :help="isFirstAccount ? `At least ${SHORTEST_PASSWORD} characters.` : ''"
    >
      <input
        v-model="account.password"
        v-bind="control"
        class="input"
        type="password"
        :autocomplete="isFirstAccount ? 'new-password' : 'current-password'"
        :minlength="isFirstAccount ? SHORTEST_PASSWORD : undefined"
        required
      />
    </FormField>
    <NoticeBox v-if="submit.error" tone="danger">{{ submit.error }}</NoticeBox>
    <button class="button primary" :disabled="submit.isBusy">
      {{ isFirstAccount ? 'Create account' : 'Sign in' }}
    </button>
  </form>
</template>

<style scoped>
form {
  max-width: 25rem;
  margin: 8vh auto 0;
  padding: var(--space-6);
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--surface);
}

h1 + p {
  margin-top: calc(-1 * var(--space-2));
}
</style>
