import '../accounts/team-schema';
import '../accounts/viewer-schema';
import '../libraries/import-schema';
import '../libraries/library-schema';
import '../libraries/version-schema';
import '../runs/event-schema';
import '../runs/run-mutations';
import '../runs/run-schema';
import '../runs/solution-schema';
import { builder } from './builder';
import './scalars';
import './user-errors';

export const schema = builder.toSchema();
