/** Answers a slider on the page's own thread, so that the result is painted in the same frame as the slider.
 *
 * The way to a worker and back takes as long as a small design does. Only what has just proved quick comes here. */
import { Engine, type Reply, type Request } from "../generated/plimsoll";
import { isSlid } from "./document";
import type { Question } from "./feed";
import type { JsonObject } from "./pointer";

/** One frame of the screen. */
const QUICK_MS = 16;

export class Nearby {
  private engine: Engine | undefined;
  /** The design that the engine has. */
  private held: JsonObject = {};
  private hasFailed = false;
  private quick: Request | undefined;

  /** Hears how long a question took, on either thread. */
  timed({ request }: Question, milliseconds: number): void {
    this.quick = milliseconds < QUICK_MS ? request : undefined;
  }

  /** A typed value may be a leap to a far larger design, and files stay with the worker. */
  takes({ document, request }: Question): boolean {
    return !this.hasFailed && request === this.quick && isSlid(document) && Object.keys(document.files).length === 0;
  }

  /** Whatever goes wrong is left to the worker, which can be started afresh and says what happened. */
  view(design: JsonObject, request: Request): Reply | undefined {
    // An edit shares the parts that it leaves alone with the design before it.
    const altered = Object.keys({ ...this.held, ...design }).filter((part) => design[part] !== this.held[part]);
    const parts = Object.fromEntries(altered.map((part) => [part, design[part] ?? null]));
    this.held = design;
    try {
      return (this.engine ??= new Engine(() => {})).view_amended(JSON.stringify(parts), request);
    } catch {
      this.hasFailed = true;
      return undefined;
    }
  }
}
