import type { ResultOf, VariablesOf } from 'gql.tada';
import { graphql } from '../graphql';

export const PanelsQuery = graphql(`
  query Panels($teamId: ID!, $first: Int!, $after: String) {
    team(id: $teamId) {
      panels(first: $first, after: $after) {
        totalCount
        pageInfo {
          endCursor
        }
        nodes {
          id
          name
          isApproved
          markerCount
          cost
          coverage
          updatedAt
          run {
            library {
              name
            }
          }
        }
      }
    }
  }
`);

export const CreatePanelMutation = graphql(`
  mutation CreatePanel($solutionId: ID!, $name: String) {
    createPanel(solutionId: $solutionId, name: $name) {
      __typename
      ... on Panel {
        id
      }
      ... on InputError {
        message
      }
    }
  }
`);

export const PanelQuery = graphql(`
  query Panel($id: ID!) {
    panel(id: $id) {
      id
      name
      sequence
      isApproved
      markerCount
      cost
      coverage
      rows
      lockedRows
      bannedRows
      downloads {
        format
        label
        url
        obstacle
      }
      run {
        id
        name
        settingsJson
        library {
          id
          name
        }
        libraryVersion {
          id
        }
      }
    }
  }
`);
export type PanelSnapshot = NonNullable<ResultOf<typeof PanelQuery>['panel']>;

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

export const PanelUpdateFields = graphql(`
  fragment PanelUpdateFields on PanelOperation {
    sequence
    kind
    clientId
    markerCount
    cost
    coverage
    changes {
      row
      from
      to
    }
  }
`);
export type PanelUpdate = ResultOf<typeof PanelUpdateFields>;

export const PanelOperationsSubscription = graphql(
  `
    subscription PanelOperations($panelId: ID!, $after: Int!) {
      panelOperations(panelId: $panelId, after: $after) {
        ...PanelUpdateFields
      }
    }
  `,
  [PanelUpdateFields],
);

export const EditPanelMutation = graphql(
  `
    mutation EditPanel($input: EditPanelInput!) {
      editPanel(input: $input) {
        __typename
        ...PanelUpdateFields
        ... on UserError {
          message
        }
      }
    }
  `,
  [PanelUpdateFields],
);
export type EditPanelInput = VariablesOf<typeof EditPanelMutation>['input'];

export const ProposePanelChangeMutation = graphql(`
  mutation ProposePanelChange($input: ProposePanelChangeInput!) {
    proposePanelChange(input: $input) {
      __typename
      ... on UserError {
        message
      }
    }
  }
`);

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

export const PanelMarkerFields = graphql(`
  fragment PanelMarkerFields on Marker {
    name
    contig
    position
    alleles
    maf
    quality
    cost
  }
`);
export type PanelMarkerFields = ResultOf<typeof PanelMarkerFields>;

export const PanelMarkersQuery = graphql(
  `
    query PanelMarkers($id: ID!, $rows: [Int!]!) {
      panel(id: $id) {
        markersAt(rows: $rows) {
          ...PanelMarkerFields
        }
      }
    }
  `,
  [PanelMarkerFields],
);

export const FindPanelRowsQuery = graphql(`
  query FindPanelRows($id: ID!, $entry: String!) {
    panel(id: $id) {
      findRows(entry: $entry)
    }
  }
`);

export const MarkerOptionsQuery = graphql(
  `
    query MarkerOptions($id: ID!, $row: Int!) {
      panel(id: $id) {
        options(row: $row) {
          row
          obstacle
          coverageChange
          marker {
            ...PanelMarkerFields
          }
          standIns {
            row
            coverageChange
            keepsRules
            marker {
              ...PanelMarkerFields
            }
          }
          neighbourhood {
            radius
            stretches {
              from
              to
              weight
            }
            markers {
              row
              position
              quality
            }
          }
        }
      }
    }
  `,
  [PanelMarkerFields],
);
export type MarkerOptionsFields = NonNullable<
  ResultOf<typeof MarkerOptionsQuery>['panel']
>['options'];

export const VisitPanelMutation = graphql(`
  mutation VisitPanel($input: VisitPanelInput!) {
    visitPanel(input: $input)
  }
`);

export const PanelVisitsSubscription = graphql(`
  subscription PanelVisits($panelId: ID!) {
    panelVisits(panelId: $panelId) {
      clientId
      selectedRow
      user {
        id
        name
      }
    }
  }
`);
export type PanelVisit = ResultOf<typeof PanelVisitsSubscription>['panelVisits'][number];
