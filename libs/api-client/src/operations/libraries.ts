import type { ResultOf } from 'gql.tada';
import { graphql } from '../graphql';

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
      }
    }
  `,
  [LibraryRow],
);

const VersionSummary = graphql(`
  fragment VersionSummary on LibraryVersion {
    id
    fileNames
    format
    markerCount
    contigCount
    sampleCount
    mafSource
    hasQuality
    hasCost
    hasFlanks
    geneCount
    hasGeneticMap
    species
    build
    sha256
    warnings
    skipped {
      reason
      count
    }
  }
`);
export type VersionSummary = ResultOf<typeof VersionSummary>;

const VersionRow = graphql(`
  fragment VersionRow on LibraryVersion {
    number
    fileNames
    markerCount
    createdAt
    matchReport {
      fileName
      summary
      warnings
    }
  }
`);
export type VersionRow = ResultOf<typeof VersionRow>;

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
        team {
          id
        }
        versions {
          nodes {
            ...VersionRow
          }
        }
        reference {
          fileName
          summary
          warnings
        }
      }
    }
  `,
  [VersionSummary, VersionRow],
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
