const ignore = (): void => undefined;

/** Links and anchors are taken from the HTML instead. */
export default function useBrokenLinks(): object {
  return { collectLink: ignore, collectAnchor: ignore };
}
