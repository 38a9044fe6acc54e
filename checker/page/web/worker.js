// Runs Python off the page's own thread, so that a check never freezes the page.
// The first message brings the packed parts. Each later one is a request for checker/page/requests.py.

const HOME = "/page";
const PRETEND_ADDRESS = "file:///pyodide/"; // Pyodide wants to fetch its files, and is handed them from memory.

let answer;

/** The bytes of a part, which the build gzipped and wrote in base64. */
async function unpack(base64) {
  const characters = atob(base64);
  const packed = new Uint8Array(characters.length);
  for (let index = 0; index < characters.length; index++) packed[index] = characters.charCodeAt(index);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

function importModule(bytes) {
  return import(URL.createObjectURL(new Blob([bytes], { type: "text/javascript" })));
}

async function load(packedParts) {
  const parts = {};
  for (const [name, base64] of Object.entries(packedParts)) {
    parts[name] = await unpack(base64);
    postMessage({ stage: "unpacking", done: (0.3 * Object.keys(parts).length) / Object.keys(packedParts).length });
  }
  self.fetch = async (address) => {
    const name = String(address).split("/").pop();
    if (!parts[name]) throw new TypeError(`The page has no part named ${name}.`);
    return new Response(parts[name], { headers: { "Content-Type": "application/wasm" } });
  };

  postMessage({ stage: "starting", done: 0.35 });
  const { loadPyodide } = await importModule(parts["pyodide.mjs"]);
  const pyodide = await loadPyodide({
    indexURL: PRETEND_ADDRESS,
    createPyodideModule: (await importModule(parts["pyodide.asm.mjs"])).default,
    lockFileContents: new TextDecoder().decode(parts["pyodide-lock.json"]),
  });

  postMessage({ stage: "rules", done: 0.65 });
  pyodide.unpackArchive(parts["packages.zip"], "zip", { extractDir: HOME });
  for (const name of Object.keys(parts)) delete parts[name];
  postMessage({ stage: "rules", done: 0.8 });
  pyodide.runPython(`import sys; sys.path.insert(0, "${HOME}")`);
  const answerInPython = pyodide.pyimport("jililint.page.start").start(HOME);

  answer = (request, contents) => {
    const given = pyodide.toPy(contents);
    const pair = answerInPython(JSON.stringify(request), given);
    const [json, data] = pair.toJs();
    given.destroy();
    pair.destroy();
    return { ...JSON.parse(json), data };
  };
}

self.onmessage = async ({ data: message }) => {
  try {
    if (message.parts) {
      await load(message.parts);
      postMessage({ stage: "ready", done: 1 });
    } else {
      postMessage({ answer: answer(message.request, message.contents) });
    }
  } catch (error) {
    postMessage({ crashed: String(error) });
  }
};
