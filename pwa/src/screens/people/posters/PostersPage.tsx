/** The posters that this browser made, or those of them in `ids`, as one print job. */

import { useEffect, useState } from "preact/hooks";
import { call } from "../../../app/remote.ts";
import { href } from "../../../app/router.ts";
import type { Session } from "../../../app/session.ts";
import { common, describeError } from "../../../i18n/common.ts";
import { nameTeam } from "../../../i18n/format.ts";
import { roleNames } from "../../../i18n/roles.ts";
import { makeMatcher } from "../../../state/search.ts";
import type { MadeInvite } from "../api.ts";
import { orderGrants } from "../names.ts";
import { Confirm, Search } from "../parts.tsx";
import { people } from "../texts.ts";
import { Poster } from "./Poster.tsx";
import { posters } from "./texts.ts";

const LOOPBACK = /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/;

interface Props {
  session: Session;
  ids: string[];
  onWithdrawn(): void;
}

export function PostersPage({ session, ids, onWithdrawn }: Props) {
  const { plan } = session;
  const { value, error, retry } = usePosters(session);
  const [search, setSearch] = useState("");
  const open = (value ?? []).filter(({ invite }) => ids.length === 0 || ids.includes(invite.id));
  const [matches, order] = [makeMatcher(search), orderGrants(plan)];
  const shown = open
    .filter(({ invite }) => matches(nameTeam(plan, invite), roleNames[invite.role]))
    .sort((a, b) => order(a.invite, b.invite));
  const withdraw = async () => {
    for (const { invite } of shown) {
      await call(session, `/plans/${plan.id}/invites/${invite.id}`, { method: "DELETE" });
    }
    onWithdrawn();
  };
  return (
    <>
      <h1>{posters.title}</h1>
      {!value && <p class="notice">{error ? describeError(error) : people.loading}</p>}
      {!!error && (
        <button type="button" onClick={retry}>
          {posters.retry}
        </button>
      )}
      {value && open.length < Math.max(ids.length, 1) && (
        <p class="notice warning">{posters.missing}</p>
      )}
      {open.some(({ url }) => LOOPBACK.test(url)) && (
        <p class="notice warning">{posters.localOnly}</p>
      )}
      <div class="row people-form">
        {shown.length > 0 && (
          <button type="button" class="primary" onClick={() => print()}>
            {posters.print(shown.length)}
          </button>
        )}
        <a class="button" href={href("people")}>
          {common.back}
        </a>
      </div>
      <p>{posters.kept}</p>
      <Search count={open.length} label={posters.search} value={search} onChange={setSearch} />
      <div class="people-grid people-path posters">
        {shown.map((made) => (
          <Poster key={made.invite.id} plan={plan} made={made} />
        ))}
      </div>
      {shown.length > 0 && (
        <Confirm label={posters.withdraw(shown.length)} yes={people.withdrawNow} work={withdraw}>
          <p>{people.withdrawHelp}</p>
        </Confirm>
      )}
    </>
  );
}

/** Not `useRemote`, which would write the codes to this device's disk. */
function usePosters(session: Session) {
  const [state, setState] = useState<{ value?: MadeInvite[]; error?: unknown }>({});
  const path = `/plans/${session.plan.id}/posters?address=${encodeURIComponent(location.origin)}`;
  const retry = () => {
    setState({});
    call<{ posters: MadeInvite[] }>(session, path).then(
      (reply) => setState({ value: reply.posters }),
      (error) => setState({ error }),
    );
  };
  useEffect(retry, [path]);
  return { ...state, retry };
}
