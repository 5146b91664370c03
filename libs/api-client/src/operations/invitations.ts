import { graphql } from '../graphql';
import { FaultFields } from './faults';

export const InvitationQuery = graphql(`
  query Invitation($secret: String!) {
    invitation(secret: $secret) {
      teamName
      invitedBy
      role
    }
  }
`);

export const CreateInvitationMutation = graphql(
  `
    mutation CreateInvitation($input: CreateInvitationInput!) {
      createInvitation(input: $input) {
        __typename
        ... on NewInvitation {
          path
          invitation {
            id
          }
        }
        ...FaultFields
      }
    }
  `,
  [FaultFields],
);

export const RevokeInvitationMutation = graphql(`
  mutation RevokeInvitation($id: ID!) {
    revokeInvitation(id: $id)
  }
`);

export const AcceptInvitationMutation = graphql(
  `
    mutation AcceptInvitation($secret: String!) {
      acceptInvitation(secret: $secret) {
        __typename
        ... on Team {
          id
        }
        ...FaultFields
      }
    }
  `,
  [FaultFields],
);
