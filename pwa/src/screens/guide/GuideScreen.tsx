import "./GuideScreen.css";
import { common } from "../../i18n/common.ts";
import { LanguageChoices } from "../../ui/LanguageChoices.tsx";
import { guide, guideParts } from "./texts.ts";

export default function GuideScreen() {
  const parts = Object.values(guideParts).map((part) => part());
  return (
    <>
      <h1>{guide.title}</h1>
      <p>{guide.lead}</p>
      {parts.map(([heading, ...steps]) => (
        <section class="card guide-part" key={heading}>
          <h2>{heading}</h2>
          <ul>
            {steps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ul>
        </section>
      ))}
      <div class="stack no-print">
        <LanguageChoices />
        <button type="button" onClick={() => print()}>
          {common.print}
        </button>
      </div>
    </>
  );
}
