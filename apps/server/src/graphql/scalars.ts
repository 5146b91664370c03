import { GraphQLError } from 'graphql';
import { builder } from './builder';

builder.scalarType('DateTime', {
  description: 'A moment in ISO 8601, in UTC.',
  serialize: (date) => date.toISOString(),
});

builder.scalarType('Position', {
  description: 'A 1-based position on a contig: a JSON number, exact below 2^53.',
  serialize: (position) => position,
  parseValue(value) {
    if (typeof value === 'number' && Number.isSafeInteger(value)) return value;
    throw new GraphQLError('A position is a whole number below 2^53.');
  },
});

builder.scalarType('Distance', {
  description: 'A number of bases, exact below 2^53. Input may also be text, such as "6kb".',
  serialize: (bases) => bases,
  parseValue(value) {
    if (typeof value === 'number' || typeof value === 'string') return value;
    throw new GraphQLError('A distance is a number, or text such as "6kb".');
  },
});

builder.scalarType('JSON', { description: 'Any JSON value.', serialize: (value) => value });
