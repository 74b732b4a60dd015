export interface Schema {
  type?: string | string[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  anyOf?: Schema[];
  allOf?: Schema[];
  enum?: unknown[];
  $ref?: string;
  [keyword: string]: unknown;
}

export function resolveRef(root: Schema, ref: string): Schema | undefined {
  if (!ref.startsWith('#')) return undefined;
  const steps = ref.split('/').slice(1);
  return steps.reduce<Schema | undefined>((node, step) => node?.[step] as Schema | undefined, root);
}

const BY_FORMAT: Record<string, string> = { date: '2026-01-01', 'date-time': '2026-01-01T00:00:00Z' };

/** The least that satisfies a schema: empty arrays, null where allowed, the first enum value. */
export function minimalValue(schema: Schema, root = schema): unknown {
  if (schema.$ref) return minimalValue(resolveRef(root, schema.$ref) ?? {}, root);
  const types = [schema.type ?? []].flat();
  if (types.includes('null') || schema.anyOf?.some((option) => option.type === 'null')) return null;
  if ('const' in schema) return schema.const;
  if (schema.enum) return schema.enum[0];
  const first = schema.anyOf?.[0] ?? schema.allOf?.[0];
  if (first) return minimalValue(first, root);
  switch (types[0]) {
    case 'object':
      return Object.fromEntries(
        (schema.required ?? []).map((key) => [key, minimalValue(schema.properties?.[key] ?? {}, root)]),
      );
    case 'array':
      return schema.minItems ? [minimalValue(schema.items ?? {}, root)] : [];
    case 'string':
      return BY_FORMAT[String(schema.format)] ?? '';
    case 'boolean':
      return false;
    case 'integer':
    case 'number':
      return 0;
    default:
      return null;
  }
}
