// What a user does, through the functions that the screens call. A step that picks something from
// a screen returns nothing if the screen does not offer it.

import { record, retracting, saveSetting } from "../../../pwa/src/app/actions.ts";
import { call } from "../../../pwa/src/app/remote.ts";
import { readNow, session } from "../../../pwa/src/app/session.ts";
import { following, recounting } from "../../../pwa/src/screens/casualties/corrections.ts";
import { undo } from "../../../pwa/src/screens/count/Entry.tsx";
import { counting, mayUndo } from "../../../pwa/src/screens/count/station.ts";
import { describeLeaving, describeTagging } from "../../../pwa/src/state/count/counting.ts";
import { Counts } from "../../../pwa/src/state/count/counts.ts";
import { normaliseTag } from "../../../pwa/src/state/count/tags.ts";
import { listRequests } from "../../../pwa/src/state/field/requests.ts";
import { findBasis } from "../../../pwa/src/state/situation.ts";
import { Spells } from "../../../pwa/src/state/spells.ts";
import { readTicks } from "./view.mjs";

const readCounts = () => new Counts(session.value.situation.events);
/** What was saved since the last answer to the director. */
export const recorded = [];
let lastSaved;
let lastCorrection;

async function keep(saving) {
  lastSaved = await saving;
  if (!lastSaved) throw new Error("The phone could not save");
  recorded.push(...lastSaved.map(({ id, type, incident, data }) => ({ id, type, incident, data })));
  return lastSaved.map((event) => event.id);
}

const save = (...actions) => keep(record(session.value, ...actions));

/** A tag's row in the list of those at a post, or the rows without a tag in a colour. */
function listRows({ post, tag, colour }) {
  return readCounts()
    .listPresent(post)
    .filter(({ data }) =>
      tag ? normaliseTag(data.tag ?? "") === tag : !data.tag && data.colour === colour,
    );
}

/** As the chief's page of a tag has it. */
async function fetchLatest(tag) {
  const path = `/incidents/${session.value.situation.incident.id}/casualties/trail?tag=${tag}`;
  const { counts } = await call(session.value, path);
  return counts.findLast((count) => !count.retracted);
}

export const steps = {
  /** For what a screen records just as its user entered it. */
  enter: (action) => save(action),

  /** On the keypad. A flag that its user does not set follows the tag's history. */
  count({ tag, bystander = readCounts().findFlags(tag ?? "").bystander, ...rest }) {
    return save(counting({ tag, bystander: bystander || undefined, ...rest }));
  },

  countOut({ person, destination }) {
    const [row] = listRows(person);
    return row && save(counting({ ...describeLeaving(readCounts(), row), destination }));
  },

  /** To the first of the like rows. */
  giveTag({ person, tag, colour }) {
    const row = listRows(person).find((entry) => mayUndo(session.value, entry));
    return row && save(retracting(row), counting(describeTagging(row, { tag, colour })));
  },

  undoCount() {
    const counts = lastSaved.filter((event) => event.type === "casualty.count");
    return keep(undo(session.value, counts));
  },

  async correct({ tag, changes }) {
    const latest = await fetchLatest(tag);
    if (!latest) return undefined;
    const saved = await save(recounting(latest, changes), retracting(latest));
    lastCorrection = [recounting(latest), retracting({ id: saved[0] })];
    return saved;
  },

  undoCorrection: () => save(...lastCorrection),

  async locate({ tag, ...next }) {
    const latest = await fetchLatest(tag);
    return latest && save(following(latest, next));
  },

  answer({ request, state }) {
    const { plan, situation } = session.value;
    const shown = listRequests(plan, situation.events).some(({ event }) => event.id === request);
    return shown && save({ type: "request.answer", data: { request, state } });
  },

  mark({ checklist, item, state }) {
    const { events, details } = session.value.situation;
    const { shown } = new Spells(events, details);
    return save({ type: "item.mark", data: { checklist, item, state, ...shown } });
  },

  /** Returns the ticks that were on the screen. */
  async untick({ checklist, item }) {
    const marks = readTicks(session.value, checklist).get(item) ?? [];
    if (marks.length > 0) await save(...marks.map(retracting));
    return marks.map((mark) => mark.id);
  },

  /** A level heard on the radio. */
  pickLevel({ level, scope, exercise }) {
    const { account, situation } = session.value;
    const going = situation?.incident?.closed ? undefined : situation;
    const within = going?.incident && {
      incident: going.incident.id,
      basis: findBasis(going.incident),
    };
    const since = going?.since ?? readNow(account);
    return saveSetting(`pick ${account.plan}`, { level, scope, exercise, since, ...within });
  },

  choose: ({ incident }) => saveSetting(`incident ${session.value.account.plan}`, incident),
};
