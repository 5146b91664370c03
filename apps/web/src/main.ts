// First, since core builds its schemas as it loads.
import './no-eval';
import urql from '@urql/vue';
import { createApp } from 'vue';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { client } from './api/client';
import { router } from './router';
import AppShell from './shell/AppShell.vue';

// A file dropped beside the drop zone would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}

createApp(AppShell).use(urql, client).use(router).mount('#app');
