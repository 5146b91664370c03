import { config } from 'zod';

// zod tries eval as it builds a schema, which the server's content security policy logs as an error.
config({ jitless: true });
