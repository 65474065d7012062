import { formatTime, nameOf } from "../../i18n/format.ts";
import { COLOURS } from "../../state/count/tags.ts";
import type { Plan } from "../../state/plan.ts";
import { namePost } from "../../state/plan.ts";
import { Triage } from "../../ui/Triage.tsx";
import { type CasualtiesAnswer, type Colours, type Headcount, type Post, sum } from "./answer.ts";
import { texts } from "./texts.ts";

interface Props {
  plan: Plan;
  answer: CasualtiesAnswer;
}

export function Estimate({ plan, answer }: Props) {
  const { estimate, by_colour } = answer.casualties;
  if (!estimate) return null;
  return (
    <section class="card">
      <h2>{texts.estimate}</h2>
      <p>
        {namePost(plan, estimate.post)} {formatTime(plan, estimate.time)} · {estimate.by}.{" "}
        {texts.notAdded}
      </p>
      <Comparison left={[texts.estimate, estimate]} right={[texts.counted, by_colour]} />
    </section>
  );
}

export function Posts({ plan, answer }: Props) {
  return (
    <section class="card">
      <h2>{texts.posts}</h2>
      {answer.posts.map(({ post, phones, untagged, twins, headcount }) => (
        <div class="cas-entry" key={post}>
          <h3>
            {namePost(plan, post)} <span class="muted">{nameOf(plan.posts, post)}</span>
          </h3>
          <Phones plan={plan} phones={phones} />
          {untagged > 0 && (
            <p>
              {texts.untagged}: <b>{untagged}</b>
            </p>
          )}
          {!!twins && <p>{`${texts.twins}: ${twins}`}</p>}
          {headcount && <HeadCount plan={plan} count={headcount} />}
        </div>
      ))}
    </section>
  );
}

function Phones({ plan, phones }: { plan: Plan; phones: Post["phones"] }) {
  const heard = phones.filter((phone) => !phone.stale).map((phone) => phone.name);
  return (
    <>
      {phones.length === 0 && <p class="muted">{texts.noPhone}</p>}
      {phones
        .filter((phone) => phone.stale)
        .map(({ name, last_sync }, index) => (
          <p key={index} class="cas-warn">
            ⚠ {name}: {last_sync ? texts.notHeard(formatTime(plan, last_sync)) : texts.silent}
          </p>
        ))}
      {heard.length > 0 && <p>{`${texts.heard}: ${heard.sort().join(", ")}`}</p>}
    </>
  );
}

export function HeadCount({ plan, count }: { plan: Plan; count: Headcount }) {
  const stamp = `(${formatTime(plan, count.time)}, ${count.by})`;
  if (COLOURS.every((colour) => count.difference[colour] === 0)) {
    return <p>{`✓ ${texts.agrees}: ${count.total} ${stamp}`}</p>;
  }
  return (
    <>
      <p class="cas-warn">{`⚠ ${texts.differs} ${stamp}`}</p>
      <Comparison
        left={[texts.headcount, count]}
        right={[texts.logged, count.logged]}
        difference={count.difference}
      />
    </>
  );
}

type Column = [heading: string, people: Colours];

function Comparison(props: { left: Column; right: Column; difference?: Colours }) {
  const [[leftName, left], [rightName, right]] = [props.left, props.right];
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">{texts.colour}</th>
          <th scope="col">{leftName}</th>
          <th scope="col">{rightName}</th>
        </tr>
      </thead>
      <tbody>
        {COLOURS.map((colour) => {
          const gap = props.difference?.[colour] ?? 0;
          return (
            <tr key={colour}>
              <th scope="row">
                <Triage colour={colour} />
              </th>
              <td>
                {left[colour]}{" "}
                {gap !== 0 && <b class="cas-warn">({gap > 0 ? `+${gap}` : `−${-gap}`})</b>}
              </td>
              <td>{right[colour]}</td>
            </tr>
          );
        })}
        <tr>
          <th scope="row">{texts.total}</th>
          <td>{sum(left)}</td>
          <td>{sum(right)}</td>
        </tr>
      </tbody>
    </table>
  );
}
