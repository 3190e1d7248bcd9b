// Runs the wrapper that WRAPPER names, with the real SDK, against a Lambda endpoint on loopback.
const assert = require("node:assert/strict");
const { once } = require("node:events");
const http = require("node:http");
const { text } = require("node:stream/consumers");
const { after, before, beforeEach, test } = require("node:test");
const { prewarm } = require(process.env.WRAPPER);

let received, status;
const server = http.createServer(async (request, response) => {
  received.push({ name: request.url.split("/")[3], type: request.headers["x-amz-invocation-type"], event: JSON.parse(await text(request)) });
  server.emit("received");
  if (status) response.writeHead(status).end();
});
const names = () => received.map(({ name }) => name).sort();
const bothArrive = async () => {
  while (received.length < 2) await once(server, "received");
};

before(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  process.env.AWS_ENDPOINT_URL = `http://127.0.0.1:${server.address().port}`;
});
beforeEach(() => {
  [received, status] = [[], 202];
  process.env.PREWARM_GENERATED = "stack-Generated-1A2B";
});
after(() => server.close().closeAllConnections());

test("the mock invocations are sent before the response", async () => {
  assert.equal(await prewarm("Front", async ({ n }) => n + 1)({ n: 1 }), 2);
  assert.deepEqual(names(), ["named-function", "stack-Generated-1A2B"]);
  assert.deepEqual(received.map(({ type }) => type), ["Event", "Event"]);
});

test("they overlap with the handler's work", () => prewarm("Front", bothArrive)({}));

test("a mock is answered without running the handler or warming further", async () => {
  await prewarm("Front", async () => {})({});
  const [{ event }] = received.splice(0);
  for (const key of ["Named", "Front"]) await prewarm(key, () => assert.fail("the handler ran"))(event);
  assert.deepEqual(received, []);
});

test("a function downstream only passes real events on", async () => {
  assert.equal(await prewarm("Named", async (event) => event)(null), null);
  assert.deepEqual(received, []);
});

test("a callback handler stays one", async () => {
  const handler = prewarm("Front", (event, context, callback) => void callback(null, "done"));
  let answer;
  assert.equal(handler.length, 3);
  assert.equal(handler({}, {}, (error, result) => (answer = result)), undefined);
  assert.equal(answer, "done");
  await bothArrive();
});

test("the handler's error is kept", () => assert.rejects(prewarm("Front", () => Promise.reject(new Error("mine")))({}), /mine/));

test("a refusal, a silence or a missing variable does not fail the request", async (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  delete process.env.PREWARM_GENERATED;
  for (status of [403, 0]) assert.equal(await prewarm("Front", async () => "fine")({}), "fine");
  assert.equal(warn.mock.calls.filter((call) => String(call.arguments[0]).startsWith("prewarm:")).length, 4);
});
