<script setup lang="ts">
import { reactive } from 'vue';
import { post } from '../api/http';
import { useAction } from '../api/use-action';
import FormPage from './FormPage.vue';
import PasswordField from './PasswordField.vue';

const passwords = reactive({ currentPassword: '', newPassword: '' });
const change = useAction(async () => {
  await post('/api/auth/change-password', { ...passwords, revokeOtherSessions: true });
  // That replaced the cookie, which the socket still carries.
  location.assign('/');
});
</script>

<template>
  <FormPage
    title="Change password"
    intro="This signs you out everywhere else. Your API tokens keep working."
    submit-label="Change password"
    :action="change"
  >
    <PasswordField v-model="passwords.currentPassword" label="Current password" />
    <PasswordField v-model="passwords.newPassword" label="New password" is-new />
  </FormPage>
</template>
