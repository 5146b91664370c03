import type { Auth } from '../accounts/auth';
import { authRoutes } from '../accounts/auth-routes';
import { uploadRoute } from '../libraries/upload-route';
import { healthRoutes } from '../operations/health-routes';
import { downloadRoute } from '../runs/download-route';
import type { Services } from '../services';
import type { Route } from './route';

/** Every route but /graphql. Each needs an entry in test/access-table.ts. */
export function allRoutes(services: Services, auth: Auth, isExposed: boolean): Route[] {
  return [
    ...healthRoutes(services),
    ...authRoutes(services.db, auth, isExposed),
    uploadRoute,
    downloadRoute,
  ];
}
