import type { InputFieldBuilder } from '@pothos/core';
import { COLUMN_ROLES } from '@snpfront/formats';
import { builder } from '../graphql/builder';
import type { GivenChoices } from './read-choices';

type InputBuilder = InputFieldBuilder<typeof builder.$inferSchemaTypes, 'InputObject'>;

const ColumnMappingInput = builder
  .inputRef<NonNullable<GivenChoices['columns']>>('ColumnMappingInput')
  .implement({
    description: "Which of a table's columns holds what. Those left out are recognised by name.",
    fields: (t) =>
      Object.fromEntries(
        COLUMN_ROLES.map((role) => [
          role,
          t.string({ description: `The ${role} column: its heading, its number, or "none".` }),
        ]),
      ) as never,
  });

export const MatchKey = builder.enumType('MatchKey', {
  description: "How a table's rows find their markers.",
  values: ['id', 'position'] as const,
});

export function choiceFields(t: InputBuilder) {
  return {
    columns: t.field({
      type: ColumnMappingInput,
      description: 'For tables whose columns are unclear.',
    }),
    qualityScale: t.float({
      description: "A table's qualities, or else its design scores, are divided by this.",
    }),
    sheet: t.string({ description: "A workbook's sheet: its name, or its number from 1." }),
    contig: t.string({ description: 'The contig of a file that names none.' }),
  };
}
