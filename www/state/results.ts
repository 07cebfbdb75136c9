/** Keeps the results in step with the inputs. One question is with the worker at a time, and the latest goes next. */
import { computed, effect, signal } from "@preact/signals";
import type { Block, Card, Fault, Inherited, Reply, Working } from "../generated/plimsoll";
import { WorkerClient } from "../worker/client";
import { snapshot } from "./document";
import { messageOf } from "./notice";
import { request, workingId } from "./view";

export const evaluator = new WorkerClient();

const attempt = signal(0);
const question = computed(() => ({
  document: snapshot.value,
  request: request.value,
  workingId: workingId.value,
  attempt: attempt.value,
}));
type Question = typeof question.value;

interface Answer {
  question?: Question;
  /** A blocked card holds the blocks that it last had, which are out of date. */
  cards: Card[];
  faults: Fault[];
  inherited: Inherited[];
  working?: Working;
  /** Why the question got no answer, so that all the rest is out of date. */
  failure?: string;
}

export const answer = signal<Answer>({ cards: [], faults: [], inherited: [] });
export const isAnswered = computed(() => answer.value.question === question.value);
export const failure = computed(() => answer.value.failure);

let cardsByJson = new Map<string, Card>();
const lastBlocks = new Map<string, Block[]>();

/** An unchanged card stays the same object, so nothing of it is rendered or drawn again. */
function cardsOf(reply: Reply, { step, locale }: Question["request"]): Card[] {
  const parse = (json: string): Card => {
    const card = JSON.parse(json) as Card;
    const key = [step, card.id, locale.language, locale.units].join();
    if (card.blocked) return { ...card, blocks: lastBlocks.get(key) ?? [] };
    lastBlocks.set(key, card.blocks);
    return card;
  };
  cardsByJson = new Map(reply.cards.map((json) => [json, cardsByJson.get(json) ?? parse(json)]));
  return [...cardsByJson.values()];
}

/** For when another design is opened, whose blocked cards must not show this one's content. */
export function forgetCards(): void {
  cardsByJson.clear();
  lastBlocks.clear();
}

export function retry(): void {
  attempt.value++;
}

async function ask(question: Question): Promise<Answer> {
  const { document, request, workingId } = question;
  try {
    const design = JSON.stringify(document.design);
    const { reply, working } = await evaluator.call("view", [design, request, workingId], document.files);
    return { question, cards: cardsOf(reply, request), faults: reply.faults, inherited: reply.inherited, working };
  } catch (error) {
    return { question, cards: answer.peek().cards, faults: [], inherited: [], failure: messageOf(error) };
  }
}

export function startEvaluating(): void {
  let asking = false;
  const catchUp = async () => {
    asking = true;
    while (!isAnswered.peek()) answer.value = await ask(question.peek());
    asking = false;
  };
  effect(() => {
    if (!isAnswered.value && !asking) void catchUp();
  });
}
