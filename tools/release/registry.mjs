// A stand-in for JSR that serves one version of one package, on this machine.

import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { readJson } from "../toolchain.mjs";

/** @import { AddressInfo } from "node:net" */

/**
 * Returns the body of each response of the registry, by its path.
 * @param {string} folder
 * @param {string[]} files
 */
function responsesFor(folder, files) {
  const { name, version, exports } = readJson(folder, "deno.json");
  const responses = new Map();
  /** @type {Record<string, { size: number, checksum: string }>} */
  const manifest = {};
  for (const file of files) {
    const body = readFileSync(join(folder, file));
    const hash = createHash("sha256").update(body).digest("hex");
    manifest[`/${file}`] = { size: body.length, checksum: `sha256-${hash}` };
    responses.set(`/${name}/${version}/${file}`, body);
  }
  return responses
    .set(
      `/${name}/meta.json`,
      JSON.stringify({ latest: version, versions: { [version]: {} } }),
    )
    .set(
      `/${name}/${version}_meta.json`,
      JSON.stringify({ manifest, exports: { ".": exports } }),
    );
}

/**
 * Starts an empty registry. `url` is the value for `JSR_URL`, `add` puts files
 * of a package's folder in it, and `requests` lists the paths that were fetched.
 */
export async function startRegistry() {
  let responses = new Map();
  /** @type {string[]} */
  const requests = [];
  const server = createServer(({ url = "" }, response) => {
    requests.push(url);
    response.writeHead(responses.has(url) ? 200 : 404).end(responses.get(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}/`,
    requests,
    /** @param {string} folder @param {string[]} files */
    add: (folder, files) => responses = responsesFor(folder, files),
    stop: () => server.close(),
  };
}
