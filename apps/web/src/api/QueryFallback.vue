<script setup lang="ts">
import NotFoundPage from '../shell/NotFoundPage.vue';
import EmptyState from '../ui/EmptyState.vue';
import LoadingState from '../ui/LoadingState.vue';
import type { PageQuery } from './use-page-query';

/** Stands in for what a query has not given: it failed, is under way, or found no such `noun`. */
defineProps<{ query: PageQuery<unknown>; noun: string }>();
</script>

<template>
  <EmptyState v-if="query.error" icon="alert" title="This could not be loaded" role="alert">
    {{ query.error }}
    <template #actions
      ><button class="button" @click="query.refresh()">Try again</button
      ><RouterLink v-if="$route.path !== '/'" class="button quiet" to="/"
        >Go to the libraries</RouterLink
      ></template
    >
  </EmptyState>
  <LoadingState v-else-if="query.isFetching" />
  <NotFoundPage v-else :noun="noun" />
</template>
