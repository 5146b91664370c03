import type { ResultOf } from 'gql.tada';
import { graphql } from '../graphql';

export const PanelStepFields = graphql(`
  fragment PanelStepFields on PanelOperation {
    sequence
    kind
    summary
    row
    text
    createdAt
    markerCount
    cost
    coverage
    user {
      name
    }
  }
`);
export type PanelStep = ResultOf<typeof PanelStepFields>;

export const PanelReviewQuery = graphql(
  `
    query PanelReview($id: ID!) {
      panel(id: $id) {
        warnings
        versions {
          ...PanelStepFields
        }
        openProposals {
          ...PanelStepFields
          proposal {
            markerCount
            cost
            coverage
            changes {
              row
              from
              to
            }
          }
        }
      }
    }
  `,
  [PanelStepFields],
);
export type PanelReview = NonNullable<ResultOf<typeof PanelReviewQuery>['panel']>;

export const PanelHistoryQuery = graphql(
  `
    query PanelHistory(
      $id: ID!
      $first: Int!
      $after: String
      $kinds: [PanelOperationKind!]
      $row: Int
    ) {
      panel(id: $id) {
        operations(first: $first, after: $after, kinds: $kinds, row: $row) {
          totalCount
          pageInfo {
            endCursor
          }
          nodes {
            ...PanelStepFields
            answer {
              sequence
            }
          }
        }
      }
    }
  `,
  [PanelStepFields],
);

export const PanelDifferenceQuery = graphql(`
  query PanelDifference($id: ID!, $from: Int!, $to: Int) {
    panel(id: $id) {
      difference(from: $from, to: $to) {
        row
        from
        to
      }
    }
  }
`);
