/** Give a restored server back what it lost of others' events, on command's word. */

import type { Account, StoredEvent } from "../store/db.ts";
import { isReturnable, splitParts, writeRescue } from "../store/rescue.ts";
import { requestJson } from "./http.ts";

export interface Refused {
  id: string | null;
  reason: string;
}

/** Resolves to those that the server refused. The next sync clears the marks of the rest. */
export async function returnLost(account: Account, stored: readonly StoredEvent[]) {
  const refused: Refused[] = [];
  for (const part of splitParts(stored.filter(isReturnable))) {
    const body = new Blob([await writeRescue(account, part, Date.now())]);
    const path = `/plans/${account.plan}/rescue?vouch=true`;
    const answer = await requestJson<{ rejected: Refused[] }>(path, { token: account.token, body });
    refused.push(...answer.rejected);
  }
  return refused;
}
