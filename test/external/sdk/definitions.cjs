// Answers from the API definitions that the SDK packages ship. Reads [{Service, Method, Path}] and
// prints the places that do not exist, each v3 client's operations, and the clients of v2.
const fs = require('node:fs');
const AWS = require('aws-sdk');
const { devDependencies } = require('../package.json');

const packageSuffix = (api) => api.metadata.serviceId.toLowerCase().replaceAll(' ', '-');

const v2 = Object.entries(require('aws-sdk/apis/metadata.json')).map(([module, { name }]) => {
  const versions = AWS.apiLoader.services[module];
  return { module, name, api: versions[Object.keys(versions).sort().at(-1)] };
});

const v3 = Object.fromEntries(
  Object.keys(devDependencies)
    .filter((name) => name.startsWith('@aws-sdk/client-'))
    .map((name) => [name.slice('@aws-sdk/client-'.length), require(name)]),
);

// A shape is {member, item, value}, each a function, since shapes can be recursive.
function v2Shape(api, shape) {
  if (!shape) return undefined;
  const { members, member, value } = api.shapes?.[shape.shape] ?? shape;
  return { member: (name) => v2Shape(api, members?.[name]), item: () => v2Shape(api, member), value: () => v2Shape(api, value) };
}

// v3 writes a schema as [kind, namespace, name, traits, ...], and a list or map of scalars as bits.
function v3Shape(schema) {
  if (schema === undefined) return undefined;
  if (typeof schema === 'function') return v3Shape(schema());
  if (schema.length === 2) return v3Shape(schema[0]);
  const [kind, , , , first, second] = Array.isArray(schema) ? schema : [schema >> 6, 0, 0, 0, 0, 0];
  return {
    member: (name) => v3Shape(kind >= 3 ? second[first.indexOf(name)] : undefined),
    item: () => v3Shape(kind === 1 ? first : undefined),
    value: () => v3Shape(kind === 2 ? second : undefined),
  };
}

function request(service, method) {
  const current = v3[service]?.[`${method}$`];
  if (current) return v3Shape(current[4]);
  const api = v2.find((client) => packageSuffix(client.api) === service)?.api;
  return v2Shape(api, api?.operations[method]?.input);
}

function exists({ Service, Method, Path }) {
  let shape = request(Service, Method);
  for (const step of Path.match(/\[]|[^.[]+/g) ?? []) {
    if (step === '[]') shape = shape?.item();
    else if (step === '*' || step === '{}') shape = shape?.value();
    else shape = shape?.member(step);
  }
  return shape !== undefined;
}

const operations = (client) => Object.keys(client).filter((name) => /^\w+Command$/.test(name)).map((name) => name.slice(0, -'Command'.length));

console.log(JSON.stringify({
  absent: JSON.parse(fs.readFileSync(0, 'utf8')).filter((place) => !exists(place)),
  operations: Object.fromEntries(Object.entries(v3).map(([service, client]) => [service, operations(client)])),
  clients: v2.map(({ name, module, api }) => [name, module, packageSuffix(api)]),
}));
