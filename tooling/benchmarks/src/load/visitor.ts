import { Agent, get } from "node:http";
import type { IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";

const PATIENCE_MS = 30_000;

/** One browser: a connection of its own, and an address of its own as a proxy would report it. */
export class Visitor {
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 1 });
  readonly #url: string;
  readonly #address: string;

  constructor(url: string, number: number) {
    this.#url = url;
    this.#address = `10.0.${number >> 8}.${number & 255}`;
  }

  get isConnected(): boolean {
    return [this.#agent.sockets, this.#agent.freeSockets].some((sockets) => Object.keys(sockets).length > 0);
  }

  /** Throws unless the answer is a page of results. */
  async search(query: string): Promise<void> {
    const url = `${this.#url}/trpc/plants.search?input=${encodeURIComponent(JSON.stringify({ query }))}`;
    const options = {
      agent: this.#agent,
      headers: { "x-forwarded-for": this.#address },
      timeout: PATIENCE_MS,
    };
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const request = get(url, options, resolve).on("error", reject);
      request.on("timeout", () => request.destroy(new Error("no answer")));
    });
    const body = await text(response);
    if (response.statusCode !== 200 || !body.includes('"results":['))
      throw new Error(`status ${response.statusCode}`);
  }

  leave(): void {
    this.#agent.destroy();
  }
}
