// usage: node explorer.mjs SCENARIO PAGE
// Uses an explorer page as a reader would. Any console error or request fails the scenario.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { launch } from "./browser.mjs";

const shape = (page, id) => page.locator("#world").getByRole("link", { name: id, exact: true });
const panelSays = (page, text) => page.locator("#panel").getByText(text).first().waitFor();
const labels = (page, selector) => page.locator(selector).evaluateAll((all) => all.map((one) => one.ariaLabel).sort());
const camera = (page) => page.locator("#world").getAttribute("transform");

async function searchFor(page, text) {
  await page.keyboard.press("/");
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

const scenarios = {
  // examples/image-pipeline, by keyboard alone.
  async keyboard(page) {
    await searchFor(page, "resi");
    await panelSays(page, "Edges from it");
    assert.deepEqual(await labels(page, ".node.chosen"), ["function:Resize"]);
    assert.deepEqual(await labels(page, ".node.faded"), ["function:Gallery", "http:GET /photos"]);

    while ((await page.evaluate(() => document.activeElement.textContent)) !== "upload → bucket:Thumbnails") {
      await page.keyboard.press("Tab");
      assert.equal(await page.locator("#panel :focus").count(), 1, "Tab left the panel before it reached the edge");
    }
    await page.keyboard.press("Enter");
    await panelSays(page, "Why: upload");
    await panelSays(page, "THUMBNAILS: !Ref Thumbnails");
    await panelSays(page, "new PutObjectCommand");
    await panelSays(page, "src/storage.js:7");

    await page.reload();
    await panelSays(page, "Why: upload");
    assert.equal(await page.locator(".link.chosen").count(), 1);
    await page.keyboard.press("Escape");
    await panelSays(page, "Entry points");
    assert.equal(await page.locator(".faded").count(), 0);

    await shape(page, "function:Gallery").focus();
    for (const key of ["+", "ArrowLeft", "0"]) {
      const before = await camera(page);
      await page.keyboard.press(key);
      assert.notEqual(await camera(page), before, key);
    }
    await page.keyboard.press("Enter");
    await panelSays(page, "select → table:Photos");
  },

  // examples/image-pipeline, by mouse, and in the dark.
  async mouse(page) {
    await page.locator(".link text", { hasText: "insert" }).click();
    await panelSays(page, "new PutCommand");
    await shape(page, "function:Gallery").click();
    await panelSays(page, "Edges to it");
    assert.ok((await labels(page, ".node.faded")).includes("function:Resize"));

    const before = await camera(page);
    await page.mouse.move(30, 100);
    await page.mouse.down();
    await page.mouse.move(90, 140);
    await page.mouse.up();
    assert.notEqual(await camera(page), before);
    assert.deepEqual(await labels(page, ".node.chosen"), ["function:Gallery"], "dragging is not a click");

    await page.getByRole("button", { name: "bucket" }).click();
    assert.deepEqual(await labels(page, ".node.filtered"), ["bucket:Originals", "bucket:Thumbnails"]);

    const colours = () => page.locator("body, .node .name").evaluateAll((all) => all.map((one) => getComputedStyle(one)[one.matches("body") ? "backgroundColor" : "fill"]));
    const light = await colours();
    await page.emulateMedia({ colorScheme: "dark" });
    (await colours()).forEach((colour, i) => assert.notEqual(colour, light[i]));
  },

  // examples/orders.
  async steps(page) {
    await shape(page, "machine:fulfilment").click();
    await page.getByRole("link", { name: "Show its steps" }).click();
    await page.locator(".node .name", { hasText: "Send receipt" }).waitFor();
  },

  // Stacks s0 to s3, each with functions that nothing starts.
  async large(page) {
    assert.deepEqual(await labels(page, ".node"), ["the stack:s0", "the stack:s1", "the stack:s2", "the stack:s3"]);
    await shape(page, "the stack:s1").click();
    await shape(page, "function:S1F7").locator(".badge").waitFor();
    await searchFor(page, "S3F12");
    await panelSays(page, "dead-function");
    assert.deepEqual(await labels(page, ".node.chosen"), ["function:S3F12"]);
  },

  // testdata/awkward-names.
  async names(page) {
    await searchFor(page, "<img");
    await panelSays(page, "Edges to it");
    assert.equal(await page.locator("#panel h2").textContent(), "<img src=x> fa:fa-car");
    await page.getByRole("link", { name: "upload ← function:end" }).click();
    await panelSays(page, "Why: upload");
    assert.equal(await page.locator("img").count(), 0);
  },
};

const [scenario, file] = process.argv.slice(2);
const url = pathToFileURL(file).href;
const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
  page.setDefaultTimeout(20_000);
  const problems = [];
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => request.url().split("#")[0] !== url && problems.push(`request for ${request.url()}`));
  await page.goto(url);
  await scenarios[scenario](page).finally(() => assert.deepEqual(problems, []));
} finally {
  await browser.close();
}
