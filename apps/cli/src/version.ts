// eslint-disable-next-line @nx/enforce-module-boundaries -- the manifest is in no project
import manifest from '../../../package.json' with { type: 'json' };

export const { version: VERSION, description: DESCRIPTION } = manifest;
