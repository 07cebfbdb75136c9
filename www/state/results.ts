/** The results on the page: the step's own, and from a second worker those of its studies. */
import { computed } from "@preact/signals";
import { studiesHere } from "../studies/catalogue";
import { snapshot } from "./document";
import { attempts, teaching } from "./exercise";
import { Feed, type Question } from "./feed";
import { locale } from "./locale";
import { pinFeed } from "./pin";
import { lesson, request, step, workingId } from "./view";

const isOfStudy = computed(() => /^(study_|\/studies\/)/.test(workingId.value ?? ""));
const studyWorkingId = computed(() => (isOfStudy.value ? workingId.value : undefined));

export const stepFeed = new Feed(
  computed(() => ({ document: snapshot.value, request: request.value, workingId: workingId.value })),
);

export const studyFeed = new Feed(
  computed((): Question | undefined => {
    const studies = studiesHere.value;
    if (studies.length === 0 || lesson.value) return undefined;
    const asked = {
      step: step.value,
      locale: locale.value,
      focus: {},
      studies,
      attempts: attempts.value,
      teaching: teaching.value,
    };
    return { document: snapshot.value, request: asked, workingId: studyWorkingId.value };
  }),
);

export const FEEDS = [stepFeed, studyFeed, pinFeed];
export const evaluator = stepFeed.worker;

/** What both workers have to say about the fields and the open working. */
export const answer = computed(() => {
  const [own, studies] = [stepFeed.answer.value, studyFeed.answer.value];
  const ofStudies = ({ pointer }: { pointer: string }) => pointer.startsWith("/studies/");
  return {
    ...own,
    faults: [...own.faults, ...studies.faults.filter((it) => ofStudies(it) && !own.faults.some(sameField(it)))],
    inherited: [...own.inherited, ...studies.inherited.filter(ofStudies)],
    working: isOfStudy.value ? studies.working : own.working,
  };
});

const sameField = (one: { pointer: string }) => (other: { pointer: string }) => one.pointer === other.pointer;

export const isAnswered = computed(() => FEEDS.every((feed) => feed.isAnswered.value));
export const failure = computed(() => stepFeed.answer.value.failure ?? studyFeed.answer.value.failure);

export const forgetCards = () => FEEDS.forEach((feed) => feed.forget());
export const startEvaluating = () => FEEDS.forEach((feed) => feed.start());
