// Tells an old browser so, in plain words. This one file must run in any browser, so it uses no recent syntax.

var browserIsSupported = (function () {
  // The smallest WebAssembly module that uses exceptions as Pyodide does: one function, holding a try and a catch_all.
  var probe = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 8, 1, 6, 0, 6, 64, 25, 11, 11];
  try {
    return Boolean(
      window.Worker && window.DecompressionStream && window.HTMLDialogElement && Object.hasOwn &&
      WebAssembly.validate(new Uint8Array(probe))
    );
  } catch (error) {
    return false;
  }
})();

function showUnsupported() {
  document.body.setAttribute("data-state", "unsupported");
  document.getElementById("application").style.display = "none";
  document.getElementById("unsupported").style.display = "block";
}

if (!browserIsSupported) showUnsupported();
