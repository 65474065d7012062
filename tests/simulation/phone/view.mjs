// What a phone shows, by the app's own folds.

import { readNow, session } from "../../../pwa/src/app/session.ts";
import { takeCensus } from "../../../pwa/src/screens/casualties/own.ts";
import { keepCurrent, readMarks } from "../../../pwa/src/state/checklists.ts";
import { Counts } from "../../../pwa/src/state/count/counts.ts";
import { listDestinations } from "../../../pwa/src/state/count/hospitals.ts";
import { listRequests } from "../../../pwa/src/state/field/requests.ts";
import { listRollCalls } from "../../../pwa/src/state/field/rollcalls.ts";
import { byId, listBlocks, listItems } from "../../../pwa/src/state/plan.ts";
import { findBasis, listOpen } from "../../../pwa/src/state/situation.ts";
import { Spells } from "../../../pwa/src/state/spells.ts";

/** By item: the marks that make its tick. */
export function readTicks({ plan, device, situation }, checklist) {
  const { events, details } = situation;
  const list = byId(plan.checklists, checklist);
  return keepCurrent(list, readMarks(events, list, device.team), new Spells(events, details));
}

/** What its user takes in at a glance. */
export function describeScreen() {
  const { device, situation } = session.value ?? {};
  const { incident, stage, picked } = situation ?? {};
  return {
    phone: device?.phone,
    role: device?.role,
    incident: incident?.id ?? null,
    working: !!situation && incident?.closed === undefined,
    basis: incident && findBasis(incident),
    stage,
    picked,
  };
}

function describeDuties(checklist) {
  const { plan, situation } = session.value;
  const list = byId(plan.checklists, checklist);
  const ticks = readTicks(session.value, checklist);
  const items = listItems(list, listBlocks(list, situation.stage));
  return Object.fromEntries(items.map(({ id }) => [id, ticks.get(id)?.at(-1)?.data.state ?? null]));
}

/** In the board's shape. */
function describeField({ plan, situation: { events } }) {
  const [call] = listRollCalls(plan, events);
  return {
    requests: listRequests(plan, events).map(({ event, state }) => ({
      id: event.id,
      what: event.data.what,
      state,
    })),
    rollcall: call ? { id: call.event.id, missing: call.missing, silent: call.silent } : null,
  };
}

export const steps = {
  showIncident({ checklists }) {
    const { account, plan, situation } = session.value;
    const counts = new Counts(situation.events);
    const census = takeCensus(plan, situation);
    const people = census.people.map((p) => [p.tag, [p.place, p.colour, p.bystander]]);
    const present = plan.posts.flatMap((post) => counts.listPresent(post.id));
    return {
      on_board: situation.details.on_board,
      unaccounted: census.casualties.unaccounted,
      people: Object.fromEntries(people),
      untagged: present.flatMap(({ data }) => (data.tag ? [] : `${data.post} ${data.colour}`)),
      duties: Object.fromEntries(checklists.map((id) => [id, describeDuties(id)])),
      destinations: listDestinations(plan, counts, situation.events, readNow(account)),
      ...describeField(session.value),
    };
  },

  showStore() {
    const { log, stored } = session.value;
    const waiting = stored.filter((event) => event.status !== "sent" || event.lost);
    return {
      open: listOpen(log).map((span) => span.id),
      waiting: waiting.map((event) => [event.type, event.status, event.reason]),
      events: stored.map(({ id, type, time, data }) => [id, type, time, Object.keys(data)]),
    };
  },
};
