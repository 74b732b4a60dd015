const OUR_TAGS =
  /<(?=\s*\/?\s*(document|alert|context|memory|specialist|summary|note|user|adviser|goal|finding|turn)\b)/gi;

function attribute([name, value]: [string, string | number]): string {
  return ` ${name}="${String(value).replace(/["<>\n]/g, ' ')}"`;
}

/** Wraps text in a tag that nothing inside it can close or imitate. */
export function tagged(tag: string, text: string, attributes: Record<string, string | number> = {}): string {
  return `<${tag}${Object.entries(attributes).map(attribute).join('')}>\n${text.replace(OUR_TAGS, '‹')}\n</${tag}>`;
}
