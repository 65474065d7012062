import { command } from "./texts.ts";

interface Props {
  label: string;
  value: string;
  onChange(value: string): void;
  kind?: "name" | "words" | "whole";
  hint?: string;
}

/** Null for an empty field, and undefined for what the server would refuse. */
export function readWhole(text: string): number | null | undefined {
  const digits = text.trim();
  if (!digits) return null;
  return /^\d+$/.test(digits) && Number(digits) <= 100_000 ? Number(digits) : undefined;
}

/** A labelled field, held to the server's limits so that nothing is refused later. */
export function Field({ label, value, onChange, kind = "name", hint }: Props) {
  const invalid = kind === "whole" && readWhole(value) === undefined;
  const shared = {
    value,
    placeholder: hint,
    autocomplete: "off",
    onInput: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
  };
  const inputMode = kind === "whole" ? "numeric" : undefined;
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: either branch is a control
    <label>
      {label}
      {kind === "words" ? (
        <textarea {...shared} rows={2} maxLength={4000} />
      ) : (
        <input {...shared} maxLength={100} inputMode={inputMode} aria-invalid={invalid} />
      )}
      {invalid && <b role="alert">{command.notNumber}</b>}
    </label>
  );
}
