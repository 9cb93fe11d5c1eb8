/** Requests to the server. */

const PATIENCE_MS = 4000;
let turn = Promise.resolve();

/** Tells this page from other tabs, also from a duplicate of it. */
const PAGE = crypto.getRandomValues(new BigUint64Array(1))[0].toString(16);

/** A failure. `code` selects its headline, and `detail` is the server's message, or a label's key and values. */
export class Problem extends Error {
  constructor({ code, error, message, detail }) {
    super(error ?? "");
    this.code = code;
    this.detail = detail ?? (message && [message]);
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

export const get = (path, query = {}) => json(path, query, {});

export const download = async (path, query = {}) => (await send(path, query, {})).blob().catch(lost);

/** The body is a file, or else is sent as JSON. */
export const post = (path, body = {}, query = {}) => json(path, query, posting(body));

/** As `post`, for an answer that is a file. It has the name that the server gives it. */
export async function postForFile(path, body = {}, query = {}) {
  const response = await send(path, query, posting(body));
  const name = /filename="(.*)"/.exec(response.headers.get("Content-Disposition"))?.[1] ?? "download";
  return new File([await response.blob().catch(lost)], name);
}

const posting = (body) => ({ method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) });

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
      .filter((value) => value || value === 0)
      .map((value) => [key, value]),
  );
  const response = await fetch(`api/${path}?${new URLSearchParams(parameters)}`, {
    ...options,
    headers: { Authorization: `Bearer ${localStorage.getItem("token")}`, "X-Page": PAGE },
  }).catch(lost);
  if (!response.ok) throw new Problem(await response.json().catch(lost));
  return response;
}
