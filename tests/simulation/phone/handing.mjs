// Hand-over steps for a phone in Node, through the functions that the screens call.

import { lighten, load, showLoad } from "../../../pwa/src/app/carried.ts";
import { accept, findOffer, give, receive } from "../../../pwa/src/app/handover.ts";
import { session } from "../../../pwa/src/app/session.ts";
import { BundleError } from "../../../pwa/src/store/carried/bundle.ts";
import { deliverAll } from "../../../pwa/src/sync/carried.ts";

let offer;

export const steps = {
  give: async () => (await give(session.value)).text,

  /** Returns what the screen then says. */
  async receive({ bundle }) {
    try {
      const receipt = await receive(session.value, Buffer.from(bundle));
      offer = findOffer(session.value, receipt);
      return { saved: receipt.saved, shown: receipt.shown, offer: offer?.kind ?? null };
    } catch (failure) {
      if (failure instanceof BundleError) return { refused: failure.reason };
      throw failure;
    }
  },

  accept: () => accept(session.value, offer),

  /** As the service worker does. */
  deliver: deliverAll,

  /** As a page does after each sync. */
  lighten: () => lighten(session.value.account),

  async showLoad() {
    await showLoad();
    const { parts, heard } = load.value;
    const states = parts.map(({ own, refused }) => (own ? "own" : refused ? "refused" : "due"));
    return { parts: states, heard: heard.length };
  },
};
