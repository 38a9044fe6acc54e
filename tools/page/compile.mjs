// Compiles Python sources with Pyodide's own interpreter, since bytecode differs from one version to the next.
//     node compile.mjs PYODIDE_FOLDER SOURCES.zip BYTECODE.zip OPTIMISATION
// BYTECODE.zip gets a.pyc for each a.py.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, sources, bytecode, optimisation] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
const pyodide = await loadPyodide({ indexURL: folder });
pyodide.FS.writeFile("/sources.zip", new Uint8Array(readFileSync(sources)));
pyodide.runPython(`
import marshal, zipfile
from importlib.util import MAGIC_NUMBER, source_hash

NEVER_STALE = (1).to_bytes(4, "little")  # The flags of a hash-based file that is not checked against its source.
with zipfile.ZipFile("/sources.zip") as sources, zipfile.ZipFile("/bytecode.zip", "w") as bytecode:
    for name in sources.namelist():
        source = sources.read(name)
        code = compile(source, name, "exec", dont_inherit=True, optimize=${Number(optimisation)})
        bytecode.writestr(name + "c", MAGIC_NUMBER + NEVER_STALE + source_hash(source) + marshal.dumps(code))
`);
writeFileSync(bytecode, pyodide.FS.readFile("/bytecode.zip"));
