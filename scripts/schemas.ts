import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { packagePath } from '../adapters/own-package.js';
import { caseFileSchema } from '../harness/cases/yaml/case-schema.js';
import { writeText } from '../harness/input/write-file.js';
import { resultsSchema } from '../harness/results/results-file.js';

/** The files under schemas/, by name. */
export function schemaFiles(): Record<string, string> {
  const render = (schema: z.ZodType): string =>
    `${JSON.stringify(z.toJSONSchema(schema, { target: 'draft-7', io: 'input' }), null, 2)}\n`;
  return { 'cases.schema.json': render(caseFileSchema), 'results.schema.json': render(resultsSchema) };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, text] of Object.entries(schemaFiles())) await writeText(packagePath('schemas', name), text);
}
