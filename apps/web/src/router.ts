import { ref } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import NotFoundPage from './shell/NotFoundPage.vue';

const NO_TEAM = { needsNoTeam: true };

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: () => import('./libraries/LibrariesPage.vue') },
    { path: '/libraries/:id', component: () => import('./libraries/LibraryPage.vue'), props: true },
    {
      path: '/libraries/:libraryId/new-run',
      component: () => import('./runs/NewRunPage.vue'),
      props: ({ params, query }) => ({ libraryId: params.libraryId, likeRunId: query.like }),
    },
    { path: '/runs/:id', component: () => import('./runs/RunPage.vue'), props: true },
    { path: '/panels', component: () => import('./panels/PanelsPage.vue') },
    { path: '/panels/:id', component: () => import('./panels/PanelPage.vue'), props: true },
    { path: '/team', component: () => import('./accounts/TeamPage.vue') },
    { path: '/new-team', component: () => import('./accounts/NewTeamPage.vue'), meta: NO_TEAM },
    { path: '/tokens', component: () => import('./accounts/TokensPage.vue'), meta: NO_TEAM },
    { path: '/password', component: () => import('./accounts/PasswordPage.vue'), meta: NO_TEAM },
    { path: '/join', component: () => import('./accounts/JoinPage.vue'), meta: { isPublic: true } },
    { path: '/:unknown(.*)', component: NotFoundPage },
  ],
  // Choosing a solution changes only the query, and must not move the page.
  scrollBehavior: (to, from, saved) => saved ?? (to.path === from.path ? false : { top: 0 }),
});

/** The address of a page whose code could not be fetched: the server is away, or was upgraded. */
export const unloadedPath = ref('');
router.onError((_error, to) => (unloadedPath.value = to.fullPath));
router.afterEach(() => (unloadedPath.value = ''));
