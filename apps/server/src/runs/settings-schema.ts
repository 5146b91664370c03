import type { InputType, OutputType } from '@pothos/core';
import { SETTING_LIST, type FieldKind, type SettingsInput } from '@snpfront/core';
import { builder } from '../graphql/builder';

type Types = typeof builder.$inferSchemaTypes;
type Values = Record<string, unknown>;
type Scalar = 'Int' | 'Float' | 'Boolean' | 'String' | 'Position' | 'Distance';

interface TypePair {
  input: InputType<Types> | [InputType<Types>];
  output: OutputType<Types> | [OutputType<Types>];
}

interface FieldSpec extends TypePair {
  name: string;
  description: string;
  isRequired: boolean;
}

/** An output type, and an input type of the same fields. */
function recordTypes<Input extends object>(name: string, description: string, specs: FieldSpec[]) {
  const byName = <Field>(make: (spec: FieldSpec) => Field) =>
    Object.fromEntries(specs.map((spec) => [spec.name, make(spec)]));
  return {
    input: builder.inputRef<Input, false>(`${name}Input`).implement({
      description,
      fields: (t) =>
        byName(({ input, description, isRequired }) =>
          t.field({ type: input as 'String', description, required: isRequired }),
        ) as never,
    }),
    output: builder.objectRef<Values>(name).implement({
      description,
      fields: (t) =>
        byName(({ name, output, description, isRequired }) =>
          t.field({
            type: output as 'JSON',
            description,
            nullable: !isRequired,
            resolve: (values) => values[name],
          }),
        ),
    }),
  };
}

const one = (type: Scalar): TypePair => ({ input: type, output: type });
const texts: TypePair = { input: ['String'], output: ['String'] };

function records(
  name: string,
  description: string,
  fields: Record<string, [Scalar, string]>,
): TypePair {
  const specs = Object.entries(fields).map(([name, [type, description]]) => ({
    ...one(type),
    name,
    description,
    isRequired: true,
  }));
  const { input, output } = recordTypes(name, description, specs);
  return { input: [input], output: [output] };
}

const TYPES_OF_KIND: Record<Exclude<FieldKind, 'choice'>, TypePair> = {
  integer: one('Int'),
  number: one('Float'),
  distance: one('Distance'),
  boolean: one('Boolean'),
  names: texts,
  regions: texts,
  markerList: texts,
  weights: records('RegionWeight', 'A region that counts more or less toward coverage.', {
    contig: ['String', 'Its contig.'],
    from: ['Position', 'Its first base.'],
    to: ['Position', 'Its last base.'],
    weight: ['Float', 'The weight of each base; others weigh 1.'],
  }),
  sampleSheet: records('SamplePopulation', 'A line of a sample sheet.', {
    sample: ['String', 'The sample, as the library names it.'],
    population: ['String', 'Its population.'],
  }),
  blocks: texts,
  lengths: records('ContigLength', 'The whole length of a contig.', {
    contig: ['String', 'The contig.'],
    length: ['Position', 'Its last base.'],
  }),
};

/** Its values are spelt as on the command line, so that settings pass between the two unchanged. */
function choiceTypes({ name, choices = [] }: (typeof SETTING_LIST)[number]): TypePair {
  const type = builder.enumType(`${name[0].toUpperCase()}${name.slice(1)}Choice`, {
    description: `The values of the setting \`${name}\`.`,
    values: choices,
  });
  return { input: type, output: type };
}

export const { input: RunSettingsInput, output: RunSettings } = recordTypes<SettingsInput>(
  'RunSettings',
  'The settings of a run. One that is null is off, or takes its default.',
  SETTING_LIST.map((field) => ({
    ...(field.kind === 'choice' ? choiceTypes(field) : TYPES_OF_KIND[field.kind]),
    name: field.name,
    description: field.help + (field.default === undefined ? '' : ` Default: ${field.default}.`),
    isRequired: false,
  })),
);
