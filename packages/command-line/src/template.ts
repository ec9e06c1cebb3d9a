const ESCAPES: Record<string, string> = { '\\n': '\n', '\\t': '\t', '\\0': '\0', '\\\\': '\\', '{{': '{', '}}': '}' };

/** Thrown for a template that names an unknown field. */
export class TemplateError extends Error {}

/** Compiles a `--format` template, such as `{file} {revision}`, into a function that gives one line. */
export function compileTemplate<T>(
  template: string,
  fields: Record<string, (record: T) => string>,
): (record: T) => string {
  const parts = template.split(/(\\[nt0\\]|\{\{|\}\}|\{[^{}]*\})/).map((part, index) => {
    if (index % 2 === 0 || part in ESCAPES) return () => (index % 2 === 0 ? part : ESCAPES[part]!);
    const name = part.slice(1, -1);
    if (Object.hasOwn(fields, name)) return fields[name]!;
    throw new TemplateError(`unknown field ${part} in --format; the fields are ${Object.keys(fields).join(', ')}`);
  });
  return (record) => `${parts.map((part) => part(record)).join('')}\n`;
}
