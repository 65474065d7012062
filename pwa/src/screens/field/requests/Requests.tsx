import type { Request } from "../../../state/field/requests.ts";
import { useTap } from "../../../ui/useTap.ts";
import type { Scene } from "../shared.ts";
import { RequestCard } from "./RequestCard.tsx";

interface Props {
  scene: Scene;
  requests: Request[];
  title?: string;
  /** The page's, where it has several lists: a tap on one may move another under the finger. */
  tap?: ReturnType<typeof useTap>;
}

export function Requests({ scene, requests, title, tap: shared }: Props) {
  const own = useTap();
  const tap = shared ?? own;
  if (requests.length === 0) return null;
  return (
    <>
      {title && <h2>{title}</h2>}
      <ul class="stack">
        {requests.map((request) => (
          <RequestCard key={request.event.id} scene={scene} request={request} tap={tap} />
        ))}
      </ul>
    </>
  );
}
