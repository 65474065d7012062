import { COLOURS } from "../../../state/count/tags.ts";
import { namePost } from "../../../state/plan.ts";
import type { Flag } from "../../casualties/answer.ts";
import { FlagCard } from "../../casualties/FlagCard.tsx";
import { nameSubject } from "../../casualties/names.ts";
import { Paged } from "../../casualties/Paged.tsx";
import { listUnheard } from "../../casualties/remedies.ts";
import { useCasualties } from "../../casualties/sources.ts";
import { texts as casualties, flagNames } from "../../casualties/texts.ts";
import type { View as Correcting } from "../../casualties/view.ts";
import type { FlagOutline } from "../model.ts";
import type { View } from "../useBoard.ts";
import type { Concern } from "./concern.ts";
import { digest } from "./lines.tsx";
import { attention as texts } from "./texts.ts";

const GRAVE: Flag["kind"][] = ["revived", "not_black", "milder", "surplus"];
const FIRST = 3;

export const graveFlags = (view: View) => groupFlags(view).filter(({ urgent }) => urgent);
export const otherFlags = (view: View) => groupFlags(view).filter(({ urgent }) => !urgent);

/** One overdue red must not wait behind thirty greens. */
const rank = ({ colour }: FlagOutline) => (colour ? COLOURS.indexOf(colour) : 0);

/** The server gives the most urgent kind first. */
function groupFlags(view: View): Concern[] {
  const all = view.board.casualties.flags;
  return [...new Set(all.map(({ kind }) => kind))].map((kind) => {
    const flags = all.filter((flag) => flag.kind === kind).sort((a, b) => rank(a) - rank(b));
    return {
      key: `flag ${kind}`,
      title: flagNames[kind] ?? texts.otherFlag,
      count: flags.length,
      digest: summarise(view, flags),
      urgent: GRAVE.includes(kind),
      show: (correcting) => <Cards {...{ view, correcting, flags }} />,
    };
  });
}

function summarise(view: View, flags: FlagOutline[]): string {
  const { plan, board } = view;
  const silent = board.silent_posts?.map(({ post }) => post) ?? [];
  const unheard = flags.map((flag) => listUnheard(silent, flag)).filter((posts) => posts.length);
  const posts = [...new Set(unheard.flat())].map((post) => namePost(plan, post)).join(", ");
  const red = flags.filter(({ colour }) => colour === "red").length;
  const rest = posts ? texts.maybeAt(unheard.length, posts) : nameAll(view, flags);
  return red > 0 ? `${texts.red(red)} · ${rest}` : rest;
}

function nameAll({ plan }: View, flags: FlagOutline[]): string {
  return digest(flags, (flag) => {
    if (flag.kind === "surplus") return `${flag.accounted} / ${flag.on_board}`;
    const { headcount } = flag;
    const subject = nameSubject(plan, flag);
    if (!headcount) return subject;
    const same = headcount.total === flag.logged;
    return `${subject}: ${same ? texts.coloursDiffer : texts.heads(headcount.total, flag.logged ?? 0)}`;
  });
}

/** The board says which flags stand. The counts behind them are fetched only while they show. */
function Cards(props: { view: View; correcting: Correcting; flags: FlagOutline[] }) {
  const { view, correcting, flags } = props;
  const { value, error } = useCasualties(view.session, view.board.incident.id);
  const whole = new Map(value?.casualties.flags.map((flag) => [flag.key, flag]));
  return (
    <Paged items={flags} first={FIRST}>
      {(outline) => {
        const flag = whole.get(outline.key) ?? (error ? { ...outline, counts: [] } : undefined);
        if (!flag) return <p key={outline.key}>{casualties.fetching}</p>;
        return <FlagCard key={flag.key} view={correcting} flag={flag} />;
      }}
    </Paged>
  );
}
