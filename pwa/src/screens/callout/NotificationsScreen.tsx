import { useState } from "preact/hooks";
import { attempt, isWanted, readPushState, renew, turnOff, turnOn } from "../../app/pushStatus.ts";
import { call } from "../../app/remote.ts";
import { describeError } from "../../i18n/common.ts";
import { screenNames } from "../../i18n/screens.ts";
import { Refusal } from "../../sync/http.ts";
import { useTap } from "../../ui/useTap.ts";
import type { ScreenProps } from "../screen.ts";
import { notifications, pushAdvice, pushTitles } from "./notificationTexts.ts";

export default function NotificationsScreen({ session }: ScreenProps) {
  const { plan } = session.account;
  const tap = useTap();
  const [tested, setTested] = useState("");
  const state = readPushState(plan);
  const error = state === "failed" ? attempt.value?.error : undefined;

  const test = async () => {
    setTested("");
    try {
      await renew();
      const path = `/plans/${plan}/test-push`;
      const { queued } = await call<{ queued: number }>(session, path, { body: {} });
      setTested(queued > 0 ? notifications.testSent : notifications.testLost);
    } catch (error) {
      setTested(describeError(error));
    }
  };
  const [label, action] =
    state === "on"
      ? [notifications.test, test]
      : state === "off"
        ? [notifications.turnOn, turnOn]
        : state === "failed" || state === "unconfirmed"
          ? [notifications.retry, turnOn]
          : [];

  return (
    <>
      <h1>{screenNames.notifications}</h1>
      <div class={state === "on" ? "notice" : "notice warning"} role="status" data-push={state}>
        <h2>{pushTitles[state]}</h2>
        {error instanceof Refusal ? (
          <p>{describeError(error)}</p>
        ) : (
          pushAdvice[state] && <p>{pushAdvice[state]}</p>
        )}
        {state === "on" && tested && <p>{tested}</p>}
      </div>
      <p>{notifications.purpose}</p>
      <p>{notifications.caution}</p>
      {isWanted() && (
        <button type="button" onClick={turnOff}>
          {notifications.turnOff}
        </button>
      )}
      {action && (
        <button type="button" class="primary thumb" onClick={tap(action)}>
          {label}
        </button>
      )}
    </>
  );
}
