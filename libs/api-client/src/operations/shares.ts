import { graphql } from '../graphql';
import { FaultFields } from './faults';

export const SharingQuery = graphql(`
  query Sharing($id: ID!) {
    library(id: $id) {
      team {
        id
        name
      }
      sharedWith {
        id
        name
      }
    }
  }
`);

/** The teams in which a run or a library can be seen. */
export const TeamsOfNodeQuery = graphql(`
  query TeamsOfNode($id: ID!) {
    node(id: $id) {
      __typename
      ... on Run {
        team {
          id
        }
      }
      ... on Panel {
        team {
          id
        }
      }
      ... on Library {
        owner: team {
          id
        }
        sharedWith {
          id
        }
      }
    }
  }
`);

export const SharedLibrariesQuery = graphql(`
  query SharedLibraries($teamId: ID!, $first: Int!, $after: String) {
    team(id: $teamId) {
      sharedLibraries(first: $first, after: $after) {
        totalCount
        pageInfo {
          endCursor
        }
        nodes {
          id
          name
          team {
            name
          }
          latestVersion {
            markerCount
          }
        }
      }
    }
  }
`);

export const ShareLibraryMutation = graphql(
  `
    mutation ShareLibrary($libraryId: ID!, $teamId: ID!) {
      shareLibrary(libraryId: $libraryId, teamId: $teamId) {
        __typename
        ...FaultFields
      }
    }
  `,
  [FaultFields],
);

export const UnshareLibraryMutation = graphql(`
  mutation UnshareLibrary($libraryId: ID!, $teamId: ID!) {
    unshareLibrary(libraryId: $libraryId, teamId: $teamId)
  }
`);
