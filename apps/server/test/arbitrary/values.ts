import * as fc from 'fast-check';
import { z } from 'zod';

/** FUZZ_SEED tries other inputs. */
export const SEED = Number(process.env.FUZZ_SEED ?? 1);

const AWKWARD_TEXT = [
  '',
  ' ',
  'a\0b',
  '\ud800',
  '__proto__',
  'constructor',
  "'; drop table answers; --",
  '%',
  '../..',
  '=1+1',
  '😀',
];
const PLAUSIBLE_TEXT = [
  'clock',
  'opt',
  'lru',
  'victim',
  '1 2 3 4 1 2 5',
  'UTC',
  'a@example.edu',
  'Ada Lovelace',
];
const AWKWARD_NUMBERS = [0, -1, 1, 3, 0.5, 2 ** 31, 2 ** 53 - 1, 1e308];

export const anyText = fc.oneof(
  fc.constantFrom(...AWKWARD_TEXT),
  fc.constantFrom(...PLAUSIBLE_TEXT),
  fc.string({ unit: 'binary' }),
);

type Shape = z.core.JSONSchema.JSONSchema;

/**
 * Values of a schema's shape, with awkward text and numbers inside. Wholly random input stops at the
 * first check; these get past it, to the rules and the database. `ids` are real ones to mix in.
 */
export function shapedLike(schema: z.ZodType, ids: string[]): fc.Arbitrary<unknown> {
  const valuesOf = (shape: Shape | boolean | undefined, name = ''): fc.Arbitrary<unknown> => {
    if (typeof shape !== 'object') return fc.jsonValue({ maxDepth: 2 });
    if ('const' in shape) return fc.constant(shape.const);
    if (shape.enum) return fc.constantFrom(...shape.enum);
    const choices = shape.anyOf ?? shape.oneOf;
    if (choices) return fc.oneof(...choices.map((choice) => valuesOf(choice, name)));

    switch (shape.type) {
      case 'object': {
        if (!shape.properties)
          return fc.dictionary(anyText, valuesOf(shape.additionalProperties), { maxKeys: 1 });
        const fields = Object.entries(shape.properties).map(([key, field]) => [key, valuesOf(field, key)]);
        return fc.record(Object.fromEntries(fields), { requiredKeys: shape.required ?? [] });
      }
      case 'array': {
        const minLength = shape.minItems ?? 0;
        return fc.array(valuesOf(shape.items as Shape, name), { minLength, maxLength: minLength + 2 });
      }
      case 'string':
        if (name === 'policy') return fc.oneof(fc.constantFrom('clock', 'opt', 'lru', 'aging'), anyText);
        return /ids?$/i.test(name) ? fc.oneof(fc.constantFrom(...ids), anyText) : anyText;
      case 'integer':
      case 'number':
        return fc.oneof(
          fc.integer({ min: 1, max: 4 }),
          fc.constantFrom(...AWKWARD_NUMBERS, shape.minimum ?? 0, shape.maximum ?? 0),
        );
      case 'boolean':
        return fc.boolean();
      case 'null':
        return fc.constant(null);
      default:
        return valuesOf(undefined);
    }
  };
  return valuesOf(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }));
}
