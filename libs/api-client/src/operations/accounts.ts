import { graphql } from '../graphql';

export const SessionQuery = graphql(`
  query Session {
    needsFirstAccount
    viewer {
      user {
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
