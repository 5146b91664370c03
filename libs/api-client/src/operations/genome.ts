import { graphql } from '../graphql';

export const MarkersAtQuery = graphql(`
  query MarkersAt($versionId: ID!, $rows: [Int!]!) {
    node(id: $versionId) {
      __typename
      ... on LibraryVersion {
        markersAt(rows: $rows) {
          name
          contig
          position
          alleles
          maf
          quality
          cost
        }
      }
    }
  }
`);
