// A phone's bad link. It takes the place of `fetch`, below the sync client.

import { setTimeout as sleep } from "node:timers/promises";

const fetchPlainly = globalThis.fetch;

/** Never on a kept connection, which the server may have closed or been killed with. */
function send(url, options) {
  return fetchPlainly(url, { ...options, headers: { ...options.headers, Connection: "close" } });
}

export class Radio {
  faulty = false;
  faults = {};
  #late = [];

  constructor(chance) {
    this.chance = chance;
    globalThis.fetch = (url, options) => this.#carry(url, options);
  }

  count(fault) {
    this.faults[fault] = (this.faults[fault] ?? 0) + 1;
  }

  /** Copies that reach the server after later requests have, and whose answers nobody hears. */
  async deliverLate() {
    for (const [url, options] of this.#late.splice(0).reverse()) {
      const sent = send(url, { ...options, signal: undefined });
      await sent.then((response) => response.text()).catch(() => {});
    }
  }

  #strikes(fault, percent) {
    const struck = this.faulty && this.chance.percent(percent);
    if (struck) this.count(fault);
    return struck;
  }

  async #carry(url, options) {
    if (this.#strikes("requests dropped", 8)) throw new TypeError("Dropped");
    if (this.#strikes("portal pages", 3)) return new Response("<html>Sign in</html>");
    if (this.#strikes("requests repeated", 10)) this.#late.push([url, options]);
    if (this.#strikes("requests overtaken", 5)) {
      this.#late.push([url, options]);
      throw new TypeError("Timed out");
    }
    const response = await send(url, options);
    const text = await response.text();
    if (response.status === 503) this.count("refusals");
    if (text.includes('"reset":true')) this.count("resets");
    if (this.#strikes("replies dropped", 10)) throw new TypeError("Dropped");
    if (this.#strikes("replies delayed", 15)) await sleep(this.chance.below(40));
    const body = this.#strikes("replies cut short", 3) ? text.slice(0, text.length / 2) : text;
    return new Response(body, { status: response.status });
  }
}
