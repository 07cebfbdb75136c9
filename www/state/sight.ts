/** Which cards are scrolled out of sight. While an input is dragged, they wait for those that can be seen. */

const unseen = new Set<string>();
const ids = new WeakMap<Element, string>();

const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    const id = ids.get(target);
    if (id !== undefined && isIntersecting) unseen.delete(id);
    else if (id !== undefined && target.isConnected) unseen.add(id);
  }
});

export const isUnseen = (id: string) => unseen.has(id);

/** Follows a card's content until the returned function is called. */
export function watchSight(id: string, content: Element): () => void {
  ids.set(content, id);
  observer.observe(content);
  return () => {
    observer.unobserve(content);
    unseen.delete(id);
  };
}
