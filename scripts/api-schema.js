// Writes api.schema.json, the JSON Schema of NAME.api.json, from the types in src/api/. With --check, fails if it is out of date.
const fs = require('node:fs');
const path = require('node:path');
const { createGenerator } = require('ts-json-schema-generator');

const root = path.join(__dirname, '..');
const file = path.join(root, 'api.schema.json');
const generator = createGenerator({ path: path.join(root, 'src', 'api', 'model.ts'), skipTypeCheck: true });
const text = `${JSON.stringify(generator.createSchema('Api'), null, 2)}\n`;
if (!process.argv.includes('--check')) fs.writeFileSync(file, text);
else if (fs.readFileSync(file, 'utf8') !== text) {
  console.error('api.schema.json is out of date. Run `npm run api`.');
  process.exitCode = 1;
}
