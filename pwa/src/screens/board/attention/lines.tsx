import { Paged } from "../../casualties/Paged.tsx";
import type { Concern } from "./concern.ts";

export interface Line {
  key: string;
  title: string;
  detail: string;
  href?: string;
}

const IN_DIGEST = 4;
const FIRST = 6;

export function digest<Item>(items: Item[], name: (item: Item) => string): string {
  return items.slice(0, IN_DIGEST).map(name).join(" · ") + (items.length > IN_DIGEST ? " …" : "");
}

/** Lines of one kind as a concern, or as none if there are no lines. */
export function gather(about: Pick<Concern, "key" | "title" | "urgent">, lines: Line[]): Concern[] {
  const [first] = lines;
  if (!first) return [];
  const count = lines.length;
  const alone = `${first.title} · ${first.detail}`;
  const show = () => (
    <Paged items={lines} first={FIRST}>
      {({ key, title, detail, href }) => (
        <a class="attention-line" key={key} href={href}>
          <b>{title}</b> <span>{detail}</span>
        </a>
      )}
    </Paged>
  );
  return [{ ...about, count, digest: count > 1 ? digest(lines, (l) => l.title) : alone, show }];
}
