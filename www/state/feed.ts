/** Keeps some cards in step with the inputs. One question is with the worker at a time, and the latest goes next. */
import { computed, effect, signal, type ReadonlySignal } from "@preact/signals";
import type { Block, Card, Fault, Inherited, Offer, Reply, Request, Working } from "../generated/plimsoll";
import { WorkerClient } from "../worker/client";
import { isAlike } from "./alike";
import { isSlid, type Snapshot } from "./document";
import { cardsThatWait, glimpseOf, rest } from "./glimpse";
import { Nearby } from "./nearby";
import { messageOf } from "./notice";

export interface Question {
  document: Snapshot;
  request: Request;
  workingId: string | undefined;
}

export interface Answer {
  question?: Question;
  /** Set in place of `question` when only the cards in sight answer it. */
  glimpsed?: Question;
  /** Counts the answers. */
  serial?: number;
  /** A blocked card holds the blocks that it last had, which are out of date. */
  cards: Card[];
  faults: Fault[];
  inherited: Inherited[];
  working?: Working;
  /** The inputs and the results that a study could choose. */
  offers?: [Offer[], Offer[]];
  /** Why the question got no answer, so that all the rest is out of date. */
  failure?: string;
}

/** A quicker answer is awaited without a sign, which would only flicker and cost a repaint. */
const PATIENCE_MS = 250;

const NOTHING: Answer = { cards: [], faults: [], inherited: [] };

export class Feed {
  readonly worker = new WorkerClient();
  readonly answer = signal(NOTHING);
  readonly isAnswered = computed(() => this.answer.value.question === this.question.value);
  /** Whether the cards have been out of date for long enough to say so. */
  readonly isLate = signal(false);
  private serial = 0;
  private readonly nearby = new Nearby();
  private readonly parsed = new Map<string, [json: string, card: Card]>();
  private readonly lastBlocks = new Map<string, Block[]>();

  /** With no question there are no cards, and the worker is not started. */
  constructor(private readonly question: ReadonlySignal<Question | undefined>) {}

  start(): void {
    let asking: Question | undefined;
    const catchUp = async () => {
      while (!this.isAnswered.peek()) {
        asking = this.question.peek();
        const answer = asking ? ((await this.glimpse(asking)) ?? (await this.ask(asking))) : NOTHING;
        if (answer.failure === undefined || asking === this.question.peek()) {
          this.answer.value = { ...answer, serial: ++this.serial };
        }
        if (answer.glimpsed) await rest(this.question, answer.glimpsed);
      }
      asking = undefined;
    };
    effect(() => {
      if (!this.isAnswered.value && !asking) void catchUp();
    });
    const isSeenAnswered = computed(() => this.isAnswered.value || this.answer.value.glimpsed === this.question.value);
    effect(() => {
      this.isLate.value = false;
      const timer = isSeenAnswered.value ? undefined : setTimeout(() => (this.isLate.value = true), PATIENCE_MS);
      return () => clearTimeout(timer);
    });
    // A long study of a design that has since changed is not worth waiting for.
    effect(() => {
      const outdated = this.question.value?.document !== asking?.document;
      if (this.worker.progress.value && outdated && asking?.request.studies?.length) this.worker.cancel();
    });
  }

  retry(): void {
    this.answer.value = { ...this.answer.value, question: undefined, failure: undefined };
  }

  /** For when another design is opened, whose blocked cards must not show this one's content. */
  forget(): void {
    this.parsed.clear();
    this.answer.value = { ...this.answer.value, question: undefined, glimpsed: undefined };
    this.lastBlocks.clear();
  }

  private async glimpse(question: Question): Promise<Answer | undefined> {
    const [last, began] = [this.answer.peek(), performance.now()];
    const unseen = cardsThatWait(last, question);
    if (!unseen || (unseen.length === 0 && !isSlid(question.document))) return undefined;
    const seen = await this.ask({ ...question, request: { ...question.request, unseen } }, this.nearby.takes(question));
    this.nearby.timed(question, performance.now() - began);
    return glimpseOf(question, last, seen, unseen);
  }

  private async ask(question: Question, isNearby = false): Promise<Answer> {
    const { document, request, workingId } = question;
    try {
      const here = isNearby ? this.nearby.view(document.design, request) : undefined;
      const { reply, ...more } = here
        ? { reply: here }
        : await this.worker.call("view", [JSON.stringify(document.design), request, workingId], document.files);
      return {
        question,
        cards: this.cardsOf(reply, request),
        faults: reply.faults,
        inherited: reply.inherited,
        ...more,
      };
    } catch (error) {
      const { cards, offers } = this.answer.peek();
      return { ...NOTHING, question, cards, offers, failure: messageOf(error) };
    }
  }

  /** An unchanged card or block stays the same object, so nothing of it is rendered or drawn again. */
  private cardsOf(reply: Reply, { step, locale, unseen }: Request): Card[] {
    const parse = (json: string): Card => {
      const card = JSON.parse(json) as Card;
      const key = [step, card.id, locale.language, locale.units].join();
      if (card.blocked) return { ...card, blocks: this.lastBlocks.get(key) ?? [] };
      const last = this.lastBlocks.get(key) ?? [];
      card.blocks = card.blocks.map((block, index) =>
        last[index] && isAlike(last[index], block) ? last[index] : block,
      );
      this.lastBlocks.set(key, card.blocks);
      return card;
    };
    const known = new Map(this.parsed.values());
    if (!unseen) this.parsed.clear();
    return reply.cards.map((json) => {
      const card = known.get(json) ?? parse(json);
      this.parsed.set(card.id, [json, card]);
      return card;
    });
  }
}
