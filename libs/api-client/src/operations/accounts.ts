import { graphql } from '../graphql';

export const SessionQuery = graphql(`
  query Session {
    needsFirstAccount
    needsSetupSecret
    viewer {
      user {
        id
        name
        email
      }
      teams {
        id
        name
        viewerRole
      }
    }
  }
`);
