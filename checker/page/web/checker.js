// The page's side of the worker: it starts Python, and sends it one request at a time.
"use strict";

/** Something that the build put at the end of the file, in base64. */
function embedded(name) {
  return document.querySelector(`script[data-text="${name}"]`).textContent;
}

function embeddedText(name) {
  return new TextDecoder().decode(Uint8Array.from(atob(embedded(name)), (character) => character.charCodeAt(0)));
}

class Checker {
  /** `onStage` is told the name of each stage of loading, and how much is done. */
  constructor(onStage) {
    this.onStage = onStage;
    this.isReady = false;
    this.crash = null;
    this.ready = this.nextReply();
    this.queue = this.ready;
  }

  /** Call it once the whole file has been read, since the packed parts come last. */
  start() {
    const parts = {};
    for (const node of document.querySelectorAll("script[data-part]")) {
      parts[node.dataset.part] = node.textContent;
      node.remove();
    }
    // A page that is opened from disk may start a module worker only from a data: address.
    this.worker = new Worker(`data:text/javascript;base64,${embedded("worker")}`, { type: "module" });
    this.worker.onmessage = ({ data }) => this.receive(data);
    this.worker.onerror = (event) => this.receive({ crashed: event.message || "Worker" });
    this.worker.postMessage({ parts });
  }

  nextReply() {
    return new Promise((resolve) => (this.settle = resolve));
  }

  receive(message) {
    if (message.crashed) {
      this.crash = { crashed: message.crashed };
      this.settle(this.crash);
    } else if (message.answer) {
      this.settle(message.answer);
    } else if (message.stage === "ready") {
      this.isReady = true;
      this.settle({});
    } else {
      this.onStage(message.stage, message.done);
    }
  }

  /** Python's answer. `contents` is a promise of the bytes of the files that the request names. */
  ask(request, contents = []) {
    this.queue = this.queue.then(async () => {
      if (this.crash) return this.crash;
      const message = { contents: await contents, request: { ...request, language } };
      const reply = this.nextReply();
      this.worker.postMessage(message);
      return reply;
    });
    return this.queue;
  }
}
