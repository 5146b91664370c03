import { createApiClient } from '@snpfront/api-client';
import { ref } from 'vue';

export const isOffline = ref(false);
/** Rises when what the page shows may be out of date, so that every query asks again. */
export const epoch = ref(0);
/** Rises when the server refuses a request for want of a sign-in. */
export const refusedSignIns = ref(0);

export const client = createApiClient({
  origin: location.origin,
  onConnection(isConnected) {
    if (isConnected && isOffline.value) epoch.value++;
    isOffline.value = !isConnected;
  },
  onUnauthenticated: () => refusedSignIns.value++,
});
