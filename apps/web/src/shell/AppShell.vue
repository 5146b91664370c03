<script setup lang="ts">
import { SessionQuery } from '@snpfront/api-client';
import { computed, watch } from 'vue';
import AccountMenu from '../accounts/AccountMenu.vue';
import SignInPage from '../accounts/SignInPage.vue';
import { provideViewer } from '../accounts/team';
import TeamMenu from '../accounts/TeamMenu.vue';
import { useTeamOfPage } from '../accounts/use-team-of-page';
import { refusedSignIns } from '../api/client';
import QueryFallback from '../api/QueryFallback.vue';
import { usePageQuery } from '../api/use-page-query';
import EmptyState from '../ui/EmptyState.vue';
import BrandMark from './BrandMark.vue';
import ConnectionBanner from './ConnectionBanner.vue';
import MainNavigation from './MainNavigation.vue';
import ThemeMenu from './ThemeMenu.vue';

const session = usePageQuery(SessionQuery, () => ({}));
const viewer = computed(() => session.data?.viewer);
const team = provideViewer(viewer);
useTeamOfPage(() => viewer.value?.teams.map(({ id }) => id) ?? [], team);
watch(refusedSignIns, session.refresh);

// Only this route renews the session's cookie. If it fails, the next visit tries again.
fetch('/api/auth/get-session').catch(() => null);
</script>

<template>
  <header class="bar">
    <div class="column row">
      <RouterLink to="/" class="home"><BrandMark /></RouterLink>
      <div v-if="team" class="team"><TeamMenu :name="team.name" /></div>
      <MainNavigation v-if="team" />
      <div class="row menus">
        <ThemeMenu />
        <AccountMenu v-if="viewer" :user="viewer.user" />
      </div>
    </div>
  </header>
  <main class="column">
    <QueryFallback v-if="!session.data" :query="session" noun="page" />
    <RouterView v-else-if="$route.meta.isPublic" />
    <SignInPage
      v-else-if="!viewer"
      :is-first-account="session.data.needsFirstAccount"
      :needs-setup-secret="session.data.needsSetupSecret"
    />
    <EmptyState
      v-else-if="!team && !$route.meta.needsNoTeam"
      icon="info"
      title="You are in no team"
    >
      Libraries and runs belong to teams. Ask a team's owner for an invitation, or make your own.
      <template #actions><RouterLink class="button" to="/new-team">New team</RouterLink></template>
    </EmptyState>
    <RouterView v-else :key="$route.path" />
  </main>
  <ConnectionBanner />
</template>

<style scoped>
.bar {
  padding-block: var(--space-2);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.column {
  max-width: 80rem;
  margin-inline: auto;
  padding-inline: var(--space-5);
}

main {
  padding-block: 1.5rem 4rem;
}

.home:hover {
  text-decoration: none;
}

.team {
  margin-left: var(--space-2);
  padding-left: var(--space-2);
  border-left: 1px solid var(--line);
}

.menus {
  gap: 0;
  margin-left: auto;
}
</style>
