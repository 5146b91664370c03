import { graphql } from '../graphql';

export const FaultFields = graphql(`
  fragment FaultFields on UserError {
    message
    ... on SettingError {
      setting
      reason
    }
  }
`);
