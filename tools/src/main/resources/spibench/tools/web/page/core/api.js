/** Requests to the server. */

const PATIENCE_MS = 4000;
let turn = Promise.resolve();

/** A failed request: `code` selects a translated headline, and the message is the server's detail. */
export class Problem extends Error {
  constructor({ code, error }) {
    super(error ?? "");
    this.code = code;
  }
}

/** Moves the token from the address into storage, out of sight of onlookers and screenshots. */
export function adoptToken() {
  const token = /^#token=(\w+)$/.exec(location.hash)?.[1];
  if (token) {
    localStorage.setItem("token", token);
    history.replaceState(null, "", location.pathname);
  }
}

/** Gives up soon, so that a server that hangs counts as lost. */
export const poll = (path) => json(path, {}, { signal: AbortSignal.timeout(PATIENCE_MS) });

export const get = (path) => json(path, {}, {});

export const download = async (path) => (await send(path, {}, {})).blob().catch(lost);

/** The body is a file, or else is sent as JSON. */
export const post = (path, body = {}, query = {}) =>
  json(path, query, { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) });

/** Runs the page's own uses of the bridge one after another, so that quick clicks do not find it busy. */
export function inTurn(work) {
  const result = turn.then(work);
  turn = result.catch(() => {});
  return result;
}

const json = async (path, query, options) => (await send(path, query, options)).json().catch(lost);

function lost() {
  throw new Problem({ code: "server-lost" });
}

async function send(path, query, options) {
  const parameters = Object.entries(query).flatMap(([key, values]) =>
    [values]
      .flat()
      .filter(Boolean)
      .map((value) => [key, value]),
  );
  const response = await fetch(`api/${path}?${new URLSearchParams(parameters)}`, {
    ...options,
    headers: { Authorization: `Bearer ${localStorage.getItem("token")}` },
  }).catch(lost);
  if (!response.ok) throw new Problem(await response.json().catch(lost));
  return response;
}
