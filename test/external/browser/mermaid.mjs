// usage: node mermaid.mjs FILE...
// Renders each file with Mermaid, and prints the text of every node as a JSON list for each file.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { launch } from "./browser.mjs";

const browser = await launch();
try {
  const page = await browser.newPage();
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("mermaid/dist/mermaid.min.js") });
  const texts = [];
  for (const file of process.argv.slice(2)) {
    const render = async (source) => {
      document.body.replaceChildren();
      document.body.innerHTML = (await mermaid.render("picture", source)).svg;
      return [...document.querySelectorAll(".node")].map((node) => node.textContent);
    };
    texts.push(await page.evaluate(render, readFileSync(file, "utf8")).catch((error) => Promise.reject(new Error(`${file}: ${error.message}`))));
  }
  console.log(JSON.stringify(texts));
} finally {
  await browser.close();
}
