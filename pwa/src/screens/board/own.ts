/** The board by the phone's own log, for when the server's does not arrive. */

import { toIso } from "../../state/events.ts";
import { takeCensus } from "../casualties/own.ts";
import type { Held } from "../casualties/sources.ts";
import type { Board } from "./model.ts";

/** What only the server knows, such as flags and who is in contact, stays as it was in `kept`. */
export function buildOwnBoard({ plan, incident }: Held, kept?: Board): Board {
  const { id, exercise, opened, closed, revision = "", details, events } = incident;
  return {
    at: null,
    extent: { first: toIso(opened), last: toIso(events.at(-1)?.time ?? opened) },
    units: [],
    roles: [],
    areas: [],
    held: 0,
    ...kept,
    incident: {
      ...details,
      id,
      exercise,
      revision,
      open: closed === undefined,
      opened: toIso(opened),
      closed: closed === undefined ? null : toIso(closed),
    },
    casualties: { ...takeCensus(plan, incident).casualties, flags: kept?.casualties.flags ?? [] },
  };
}
