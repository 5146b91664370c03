<script setup lang="ts">
import { SessionQuery } from '@snpfront/api-client';
import { computed, watch } from 'vue';
import AccountMenu from '../accounts/AccountMenu.vue';
import SignInPage from '../accounts/SignInPage.vue';
import { provideTeam } from '../accounts/team';
import { refusedSignIns } from '../api/client';
import QueryFallback from '../api/QueryFallback.vue';
import { usePageQuery } from '../api/use-page-query';
import EmptyState from '../ui/EmptyState.vue';
import BrandMark from './BrandMark.vue';
import ConnectionBanner from './ConnectionBanner.vue';
import ThemeMenu from './ThemeMenu.vue';

const session = usePageQuery(SessionQuery, () => ({}));
const viewer = computed(() => session.data?.viewer);
const team = computed(() => viewer.value?.teams.at(0));
provideTeam(team);
watch(refusedSignIns, session.refresh);

// Only this route renews the session's cookie. If it fails, the next visit tries again.
fetch('/api/auth/get-session').catch(() => null);
</script>

<template>
  <header class="bar">
    <div class="column row">
      <RouterLink to="/" class="home"><BrandMark /></RouterLink>
      <span v-if="team" class="team muted">{{ team.name }}</span>
      <div class="row menus">
        <ThemeMenu />
        <AccountMenu v-if="viewer" :user="viewer.user" />
      </div>
    </div>
  </header>
  <main class="column">
    <QueryFallback v-if="!session.data" :query="session" noun="page" />
    <SignInPage v-else-if="!viewer" :is-first-account="session.data.needsFirstAccount" />
    <EmptyState v-else-if="!team" icon="info" title="You are in no team">
      Libraries and runs belong to teams. Ask a team's owner to add you.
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
  max-width: 30%;
  margin-left: var(--space-2);
  padding-left: var(--space-4);
  overflow: hidden;
  border-left: 1px solid var(--line);
  text-overflow: ellipsis;
  white-space: nowrap;
}

.menus {
  gap: 0;
  margin-left: auto;
}
</style>
