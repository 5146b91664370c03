<script setup lang="ts">
import type { PanelSnapshot, PanelStep } from '@snpfront/api-client';
import { computed, ref } from 'vue';
import { formatNumber, formatPercent } from '../text/numbers';
import AppIcon from '../ui/AppIcon.vue';
import DataTable from '../ui/DataTable.vue';
import PageCard from '../ui/PageCard.vue';
import ApprovalBadge from './ApprovalBadge.vue';
import DownloadMenu from './DownloadMenu.vue';
import LineForm from './LineForm.vue';
import { useLivePanel } from './live-panel';
import VersionDifference from './VersionDifference.vue';
import { nameOf } from './words';

const { versions } = defineProps<{
  versions: readonly PanelStep[];
  downloads: PanelSnapshot['downloads'];
}>();
const { canEdit, submit } = useLivePanel();
const [from, to] = [ref<number | null>(null), ref<number | null>(null)];
const compared = computed(() => versions.find(({ sequence }) => sequence === from.value));
const name = (text: string) => submit({ kind: 'NAME_VERSION', text }, 'Your version');
</script>

<template>
  <PageCard title="Versions" flush>
    <template #actions
      ><LineForm v-if="canEdit" label="Name this version" verb="Keep" :send="name"
    /></template>
    <DataTable label="Version list">
      <template #head>
        <th>Version</th>
        <th>By</th>
        <th class="number">Markers</th>
        <th class="number">Cost</th>
        <th class="number">Coverage</th>
        <th><span class="visually-hidden">Actions</span></th>
      </template>
      <tr v-for="version in versions" :key="version.sequence" :aria-current="version === compared">
        <td class="name">
          {{ version.text }}
          <ApprovalBadge v-if="version.kind === 'APPROVE'" is-approved />
        </td>
        <td>{{ nameOf(version.user) }}</td>
        <td class="number">{{ formatNumber(version.markerCount) }}</td>
        <td class="number">{{ formatNumber(version.cost) }}</td>
        <td class="number">{{ formatPercent(version.coverage) }}</td>
        <td class="number actions">
          <button
            class="button compact"
            :aria-label="`Compare ${version.text}`"
            :aria-pressed="version === compared"
            @click="from = version === compared ? null : version.sequence"
          >
            Compare
          </button>
          <DownloadMenu :downloads="downloads" :version="version.sequence">
            <button class="button compact" :aria-label="`Download ${version.text}`">
              <AppIcon name="download" />
            </button>
          </DownloadMenu>
        </td>
      </tr>
    </DataTable>
    <div v-if="compared" class="difference stack">
      <label class="row">
        <span
          >From <strong>{{ compared.text }}</strong> to</span
        >
        <select v-model="to" class="input">
          <option :value="null">the draft</option>
          <option v-for="{ sequence, text } in versions" :key="sequence" :value="sequence">
            {{ text }}
          </option>
        </select>
      </label>
      <VersionDifference :from="compared.sequence" :to="to" />
    </div>
  </PageCard>
</template>

<style scoped>
.actions {
  padding-block: 0;
}

.actions .button {
  margin-left: var(--space-1);
  vertical-align: middle;
}

.difference {
  padding: var(--space-4) var(--space-5) var(--space-5);
  border-top: 1px solid var(--line);
}

select {
  width: 14rem;
}
</style>
