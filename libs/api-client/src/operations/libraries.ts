import type { ResultOf } from 'gql.tada';
import { graphql } from '../graphql';

const ImportState = graphql(`
  fragment ImportState on LibraryImport {
    id
    name
    status
    progress
    error
    library {
      id
    }
  }
`);
export type ImportState = ResultOf<typeof ImportState>;

const LibraryRow = graphql(`
  fragment LibraryRow on Library {
    id
    name
    isExample
    createdAt
    latestVersion {
      format
      markerCount
      contigCount
    }
    runs(first: 1) {
      totalCount
    }
  }
`);
export type LibraryRow = ResultOf<typeof LibraryRow>;

export const LibrariesQuery = graphql(
  `
    query Libraries($teamId: ID!, $first: Int!, $after: String) {
      team(id: $teamId) {
        libraries(first: $first, after: $after) {
          totalCount
          pageInfo {
            endCursor
          }
          nodes {
            ...LibraryRow
          }
        }
        imports(statuses: [QUEUED, RUNNING]) {
          nodes {
            ...ImportState
          }
        }
      }
    }
  `,
  [LibraryRow, ImportState],
);

const VersionSummary = graphql(`
  fragment VersionSummary on LibraryVersion {
    fileNames
    format
    markerCount
    contigCount
    sampleCount
    mafSource
    hasQuality
    hasCost
    warnings
    skipped {
      reason
      count
    }
  }
`);
export type VersionSummary = ResultOf<typeof VersionSummary>;

export const LibraryQuery = graphql(
  `
    query Library($id: ID!) {
      library(id: $id) {
        id
        name
        description
        createdAt
        latestVersion {
          ...VersionSummary
        }
      }
    }
  `,
  [VersionSummary],
);

export const ContigsQuery = graphql(`
  query Contigs($libraryId: ID!, $first: Int!, $after: String) {
    library(id: $libraryId) {
      latestVersion {
        contigs(first: $first, after: $after) {
          totalCount
          pageInfo {
            endCursor
          }
          nodes {
            name
            markerCount
            firstPosition
            lastPosition
          }
        }
      }
    }
  }
`);

export const ImportLibraryMutation = graphql(
  `
    mutation ImportLibrary($input: ImportLibraryInput!) {
      importLibrary(input: $input) {
        __typename
        ...ImportState
        ... on InputError {
          message
        }
      }
    }
  `,
  [ImportState],
);

export const ImportUpdatesSubscription = graphql(
  `
    subscription ImportUpdates($id: ID!) {
      libraryImportUpdates(id: $id) {
        ...ImportState
      }
    }
  `,
  [ImportState],
);
