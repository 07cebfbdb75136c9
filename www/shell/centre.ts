function middle(element: Element): number {
  const { left, right } = element.getBoundingClientRect();
  return (left + right) / 2;
}

/** On a phone a row of places scrolls sideways. Centring the current one shows its neighbours. */
export function centreCurrent(row: HTMLElement | null): void {
  const current = row?.querySelector("[aria-current]");
  if (row && current) row.scrollBy(middle(current) - middle(row), 0);
}
