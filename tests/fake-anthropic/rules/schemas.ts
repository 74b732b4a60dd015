import { refuse } from '../errors';
import { resolveRef, type Schema } from '../json-schema';
import type { Request } from '../request';

const UNSUPPORTED = [
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ...['minLength', 'maxLength', 'maxItems', 'uniqueItems', 'contains', 'prefixItems'],
  ...['minProperties', 'maxProperties', 'propertyNames', 'oneOf', 'not'],
];

interface Counts {
  optional: number;
  unions: number;
}

function checkSchema(at: string, root: Schema, counts: Counts): void {
  const visit = (node: Schema, ancestors: Schema[]): void => {
    if (ancestors.includes(node)) refuse(`${at}: recursive schemas are not supported`);
    const keyword = UNSUPPORTED.find((key) => key in node);
    if (keyword) refuse(`${at}: '${keyword}' is not supported`);
    if (Number(node.minItems) > 1) refuse(`${at}: 'minItems' values other than 0 or 1 are not supported`);
    if ([node.type].flat().includes('object') && node.additionalProperties !== false) {
      refuse(`${at}: For 'object' type, 'additionalProperties' must be explicitly set to false`);
    }
    const properties = Object.entries(node.properties ?? {});
    counts.optional += properties.filter(([name]) => !node.required?.includes(name)).length;
    counts.unions += properties.filter(([, child]) => child.anyOf || Array.isArray(child.type)).length;
    const children = [...properties.map(([, child]) => child), ...(node.anyOf ?? []), ...(node.allOf ?? [])];
    if (node.items) children.push(node.items);
    if (node.$ref) children.push(resolveRef(root, node.$ref) ?? refuse(`${at}: external or unknown $ref`));
    for (const child of children) visit(child, [...ancestors, node]);
  };
  visit(root, []);
}

/** The limits on structured output and strict tools, which hold for the request as a whole. */
export function checkSchemas(request: Request): void {
  const counts = { optional: 0, unions: 0 };
  const strict = request.tools.flatMap((tool) => (tool.strict && 'input_schema' in tool ? tool : []));
  if (strict.length > 20) refuse(`Too many strict tools (${strict.length}). The limit is 20.`);
  for (const tool of strict) checkSchema(`tools.${tool.name}.input_schema`, tool.input_schema, counts);
  const format = request.output_config?.format;
  if (format) checkSchema('output_config.format.schema', format.schema, counts);
  if (counts.optional > 24) refuse(`Too many optional parameters (${counts.optional}). The limit is 24.`);
  if (counts.unions > 16) refuse(`Too many parameters with union types (${counts.unions}). The limit is 16.`);
}
