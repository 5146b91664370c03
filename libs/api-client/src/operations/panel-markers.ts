import type { ResultOf } from 'gql.tada';
import { graphql } from '../graphql';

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
