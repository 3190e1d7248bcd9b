// Runs one handler as Lambda would: node run.cjs MODULE EXPORT. It may reach nothing but the
// endpoint in AWS_ENDPOINT_URL.
const net = require('node:net');
const path = require('node:path');
const esbuild = require('esbuild');

const endpoint = new URL(process.env.AWS_ENDPOINT_URL);
const connect = net.Socket.prototype.connect;
net.Socket.prototype.connect = function (...args) {
  const [{ host, port }] = args.flat();
  if (`${host}:${port}` !== endpoint.host) throw new Error(`the handler tried to reach ${host}:${port}`);
  return connect.apply(this, args);
};

const [file, name] = process.argv.slice(2);
const { outputFiles } = esbuild.buildSync({
  entryPoints: [path.resolve(file)], resolveExtensions: ['.ts', '.js', '.mjs'], bundle: true,
  packages: 'external', platform: 'node', format: 'cjs', target: 'node20',
  supported: { 'dynamic-import': false }, write: false,
});
// SDK v2 does not read AWS_ENDPOINT_URL.
function requireConfigured(specifier) {
  if (specifier.startsWith('aws-sdk')) require('aws-sdk/global').config.update({ endpoint: endpoint.origin, maxRetries: 0 }, true);
  return require(specifier);
}

const compiled = { exports: {} };
new Function('module', 'exports', 'require', outputFiles[0].text)(compiled, compiled.exports, requireConfigured);

const handler = compiled.exports[name];
new Promise((resolve, reject) => {
  const result = handler({ id: '1' }, {}, (error) => (error ? reject(error) : resolve()));
  if (handler.length < 3) resolve(result);
}).then(
  () => process.exit(0),
  (error) => {
    console.error(error);
    process.exit(1);
  },
);
