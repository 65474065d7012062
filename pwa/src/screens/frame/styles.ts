let loading: Promise<unknown> | undefined;

/** The page comes with the first screen's styles alone. `build.mjs` names the sheet with all. */
export function loadAllStyles(): Promise<unknown> {
  loading ??= new Promise((resolve, reject) => {
    const link = document.createElement("link");
    link.rel = "stylesheet";
    link.href = document.querySelector<HTMLMetaElement>("[name=all-styles]")?.content ?? "";
    link.onload = resolve;
    link.onerror = () => {
      loading = undefined;
      link.remove();
      reject();
    };
    document.head.append(link);
  });
  return loading;
}
