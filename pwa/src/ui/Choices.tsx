import type { ComponentChildren } from "preact";

interface Props<Value> {
  label: string;
  options: readonly (readonly [Value, ComponentChildren])[];
  value: Value | undefined;
  onChange(value: Value): void;
}

/** One of a few, as large buttons. */
export function Choices<Value>({ label, options, value, onChange }: Props<Value>) {
  return (
    <fieldset>
      <legend>{label}</legend>
      <div class="choices">
        {options.map(([option, text]) => (
          <button
            type="button"
            key={String(option)}
            aria-pressed={option === value}
            onClick={() => onChange(option)}
          >
            {text}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
