import { buildSchema, Kind, parse, type FieldNode } from 'graphql';
import { readdir, readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';

/** The till rings up with placeOrder. The others take a link's code, or a provider's token. */
const FOR_PROGRAMS = ['checkout', 'sell', 'signInUser', 'signInWithCode'];

async function readAll(folder: string, pattern: RegExp) {
  const names = (await readdir(folder, { recursive: true })).filter((name) => pattern.test(name));
  const texts = await Promise.all(names.map((name) => readFile(`${folder}/${name}`, 'utf8')));
  return texts.join('\n');
}

test('the browser client sends every mutation that a person would use', async () => {
  const client = await readAll('src/web', /^(?!generated).*\.tsx?$/);
  const sent = parse(await readAll('schema/operations/web', /\.graphql$/))
    .definitions.filter((each) => each.kind === Kind.OPERATION_DEFINITION)
    .filter(({ name }) => new RegExp(`mutat(e\\(|ion: )${name!.value}\\b`).test(client))
    .map(({ selectionSet }) => (selectionSet.selections[0] as FieldNode).name.value);
  const schema = buildSchema(await readFile('schema/schema.graphql', 'utf8'));
  const all = Object.keys(schema.getMutationType()!.getFields());
  expect(all.filter((name) => !sent.includes(name))).toEqual(FOR_PROGRAMS);
});
