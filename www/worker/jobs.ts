/** What a worker can be asked to do. */
import { Engine, open_file, open_link, Optimiser, run, save_file, save_link } from "../generated/plimsoll";
import type { Card, Locale, Place, Request } from "../generated/plimsoll";
import { mainFigures } from "../report/main-figures";
import type { Files } from "../state/document";
import type { Progress } from "./protocol";

export function startJobs(report: (progress: Progress) => void) {
  const engine = new Engine((key, fraction) => report({ key, fraction }));
  let optimiser: Optimiser | undefined;
  return {
    setFiles(files: Files) {
      engine.set_files(files);
      // The engine has its own copy, and a large mesh cannot wait for the garbage collector.
      for (const { buffer } of Object.values(files)) (buffer as Partial<ArrayBuffer>).transfer?.(0);
    },
    view(design: string, request: Request, workingId?: string) {
      const reply = engine.view(design, request);
      const working = workingId === undefined ? undefined : engine.working(workingId);
      return { reply, working, offers: request.studies?.length ? engine.offers() : undefined };
    },
    /** The cards, each with the working of its main figures. */
    explain(design: string, request: Request) {
      const { cards, inherited } = engine.view(design, request);
      const explained = (card: Card) => ({
        card,
        workings: card.blocks.flatMap(mainFigures).flatMap(({ id, check }) => {
          const working = engine.working(id);
          return working ? { ...working, check } : [];
        }),
      });
      return { cards: cards.map((json) => explained(JSON.parse(json) as Card)), inherited };
    },
    act(design: string, request: Request, id: string) {
      engine.view(design, request);
      return engine.act(id);
    },
    beginSearch(design: string, locale: Locale) {
      const next = new Optimiser(design, engine, locale);
      optimiser?.free();
      optimiser = next;
    },
    advanceSearch(milliseconds: number) {
      if (!optimiser) throw new Error("No search has begun.");
      return optimiser.advance(milliseconds);
    },
    saveFile: (design: string, locale: Locale) => save_file(design, engine, locale),
    saveLink: (design: string, locale: Locale, place?: Place) => save_link(design, engine, locale, place),
    openFile: open_file,
    openLink: open_link,
    run,
  };
}

export type Jobs = ReturnType<typeof startJobs>;
