import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** The menu that holds the tools on a phone. Choosing one, Escape or leaving it closes it. */
export function useMenu() {
  const button = useRef<HTMLButtonElement>(null);
  const [isOpen, setIsOpen] = useState(false);

  /** The focus moves to the menu's button, so that a dialog has somewhere to give it back to. */
  function close() {
    if (isOpen) button.current?.focus();
    setIsOpen(false);
  }

  useLayoutEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const leave = ({ target }: Event) => {
      if (target instanceof Element && !target.closest(".toolbar, .menu-button")) setIsOpen(false);
    };
    addEventListener("keydown", ({ key }) => key === "Escape" && close(), listening);
    addEventListener("pointerdown", leave, listening);
    addEventListener("focusin", leave, listening);
    return () => listening.abort();
  }, [isOpen]);

  return { button, isOpen, close, toggle: () => setIsOpen(!isOpen) };
}
