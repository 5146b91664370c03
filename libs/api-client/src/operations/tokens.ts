import { graphql } from '../graphql';
import { FaultFields } from './faults';

export const ApiTokensQuery = graphql(`
  query ApiTokens {
    viewer {
      apiTokens {
        id
        name
        isReadOnly
        expiresAt
        lastUsedAt
      }
    }
  }
`);

export const CreateApiTokenMutation = graphql(
  `
    mutation CreateApiToken($input: CreateApiTokenInput!) {
      createApiToken(input: $input) {
        __typename
        ... on NewApiToken {
          secret
          token {
            id
          }
        }
        ...FaultFields
      }
    }
  `,
  [FaultFields],
);

export const RevokeApiTokenMutation = graphql(`
  mutation RevokeApiToken($id: ID!) {
    revokeApiToken(id: $id)
  }
`);
