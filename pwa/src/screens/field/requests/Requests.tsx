import type { Request } from "../../../state/field/requests.ts";
import { useTap } from "../../../ui/useTap.ts";
import type { Scene } from "../shared.ts";
import { RequestCard } from "./RequestCard.tsx";

export function Requests(props: { scene: Scene; requests: Request[]; title?: string }) {
  const { scene, requests, title } = props;
  const tap = useTap();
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
