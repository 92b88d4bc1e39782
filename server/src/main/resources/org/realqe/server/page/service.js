// Requests to the service. Each gives a reply with a `status`, whatever goes wrong, unless it is aborted.

export function rememberToken(token) {
  sessionStorage.setItem("token", token);
}

/** Aborting the signal closes the connection, which stops the work, and makes this throw. */
export async function request(command, fields, signal, onProgress = () => {}) {
  const token = sessionStorage.getItem("token");
  try {
    const response = await fetch(`v1/${command}`, {
      method: "POST",
      headers: {
        "Content-Type": "application/json",
        Accept: "application/x-ndjson",
        ...(token && { Authorization: `Bearer ${token}` }),
      },
      body: JSON.stringify(fields),
      signal,
    });
    let reply;
    for await (const line of lines(response.body)) {
      const message = JSON.parse(line);
      if ("status" in message) reply = message;
      else onProgress(message);
    }
    signal.throwIfAborted();
    return { results: [], notes: [], ...(reply ?? lost()) };
  } catch {
    signal.throwIfAborted();
    return { results: [], notes: [], ...lost() };
  }
}

function lost() {
  return { status: "failed", error: "the server cannot be reached; is realqe serve still running?" };
}

async function* lines(body) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const parts = (rest + chunk.value).split("\n");
    rest = parts.pop();
    yield* parts;
  }
}

/** Work of which only the latest matters: starting it again aborts the run before. */
export class Errand {
  #controller = new AbortController();

  async start(work) {
    this.stop();
    const { signal } = (this.#controller = new AbortController());
    try {
      await work(signal);
    } catch (failure) {
      if (!signal.aborted) throw failure;
    }
  }

  stop() {
    this.#controller.abort();
  }
}
