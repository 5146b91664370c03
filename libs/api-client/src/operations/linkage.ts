import type { ResultOf } from 'gql.tada';
import { graphql } from '../graphql';

export const LinkageQuery = graphql(`
  query Linkage($id: ID!, $first: Int!, $markersAfter: String, $uncoveredAfter: String) {
    solution(id: $id) {
      linkage {
        coverage
        heldOutCoverage
        heldOutSampleCount
        targetCount
        tagsUrl
        uncoveredUrl
        populations {
          name
          sampleCount
          weight
          coverage
          heldOutCoverage
        }
        markers(first: $first, after: $markersAfter) {
          totalCount
          pageInfo {
            endCursor
          }
          nodes {
            marker {
              name
            }
            tagCount
            tags(first: 3) {
              marker {
                name
              }
              r2
            }
            standIns {
              marker {
                name
              }
              r2
              keepsRules
            }
          }
        }
        uncovered(first: $first, after: $uncoveredAfter) {
          totalCount
          pageInfo {
            endCursor
          }
          nodes {
            marker {
              name
              contig
              position
            }
            best {
              marker {
                name
              }
              r2
            }
          }
        }
      }
    }
  }
`);
export type LinkageFields = NonNullable<
  NonNullable<ResultOf<typeof LinkageQuery>['solution']>['linkage']
>;
